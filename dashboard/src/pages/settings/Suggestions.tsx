import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SettingsDecideSuggestionDocument, SettingsSuggestionsDocument } from "@/api/operations";
import { usePaged } from "@/api/query";
import { here, useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { optionsOf, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card, Tabs } from "@/ui/Page";
import { Empty, PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import { suggestions, suggestionStatusNames } from "./texts/rewards";
import { sectionNames } from "./texts/shared";

interface Decision {
  id: string;
  text: string;
  approve: boolean;
}

export function Suggestions() {
  const { isAdmin, discordID } = useSession();
  const [search] = useSearch();
  const statuses = optionsOf(suggestionStatusNames);
  const status = statuses.find(({ value }) => value === search.status)?.value ?? "PENDING";
  const list = usePaged(SettingsSuggestionsDocument, { status }, (data) => data.suggestions);
  const [decision, setDecision] = useState<Decision>();
  return (
    <Card title={sectionNames.suggestions} subtitle={suggestions.about}>
      <Tabs
        label={suggestions.status}
        tabs={statuses.map(({ value, label }) => ({
          name: label,
          href: here({ status: value }),
          current: value === status,
        }))}
      />
      <PagedList list={list} empty={<Empty icon="inbox" title={suggestions.none} />}>
        {(rows) => (
          <ul class="rows">
            {rows.map(({ id, text, reason, author, createdAt }) => (
              <li key={id} class="stack tight">
                <div class="row spread">
                  <div class="row">
                    <MemberLink member={author} />
                    <span class="small muted">
                      <Time at={createdAt} />
                    </span>
                  </div>
                  {isAdmin && status === "PENDING" && (
                    <div class="row">
                      {author.discordID !== discordID && (
                        <Button small icon="check" onClick={() => setDecision({ id, text, approve: true })}>
                          {suggestions.approve}
                        </Button>
                      )}
                      <Button small icon="close" onClick={() => setDecision({ id, text, approve: false })}>
                        {suggestions.reject}
                      </Button>
                    </div>
                  )}
                </div>
                <p class="prose">{text}</p>
                {reason && <p class="quote prose">{reason}</p>}
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {decision && <Decide {...decision} onClose={() => setDecision(undefined)} />}
    </Card>
  );
}

function Decide({ id, text, approve, onClose }: Decision & { onClose: () => void }) {
  const decide = useMutation(SettingsDecideSuggestionDocument);
  const [reason, setReason] = useState("");
  const verb = approve ? suggestions.approve : suggestions.reject;
  return (
    <FormDialog
      title={verb}
      onClose={onClose}
      attempt={decide}
      submit={verb}
      onSubmit={() => decide.run({ id, approve, reason: reason || null }, suggestions.decided)}
    >
      <p class="quote prose">{text}</p>
      <TextField label={suggestions.answer} name="reason" rows={3} value={reason} onChange={setReason} />
    </FormDialog>
  );
}

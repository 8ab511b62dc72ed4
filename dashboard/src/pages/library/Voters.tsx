import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  LibraryRuleAbusiveDocument,
  LibraryVotersDocument,
  type LibraryCardFragment,
  type MemberRefFragment,
} from "@/api/operations";
import { usePaged } from "@/api/query";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import { stands } from "./rights";
import { t, voters } from "./texts";

/** Who voted on a resource, for staff other than its author. They can rule a useless vote abusive. */
export function Voters({ resource }: { resource: LibraryCardFragment }) {
  const { discordID } = useSession();
  const { id } = resource;
  const list = usePaged(LibraryVotersDocument, { id }, ({ node }) =>
    node?.__typename === "Resource" ? node.votes : null,
  );
  const [ruled, setRuled] = useState<MemberRefFragment>();
  return (
    <Card title={voters.title}>
      <PagedList list={list} empty={<p class="muted">{voters.none}</p>}>
        {(votes) => (
          <ul class="rows">
            {votes.map(({ voter, value, voided, castAt }) => (
              <li key={voter.id} class="row spread">
                <div class="row">
                  <MemberLink member={voter} />
                  <Badge tone={voided ? "neutral" : value === "USEFUL" ? "success" : "danger"}>
                    {value === "USEFUL" ? t.useful : t.useless}
                    {voided && ` · ${voters.voided}`}
                  </Badge>
                  <span class="small muted">
                    <Time at={castAt} />
                  </span>
                </div>
                {value === "USELESS" && !voided && stands(resource) && voter.discordID !== discordID && (
                  <Button small label={voters.ruleOf(voter.name)} onClick={() => setRuled(voter)}>
                    {voters.rule}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {ruled && <RuleAbusive id={id} voter={ruled} onClose={() => setRuled(undefined)} />}
    </Card>
  );
}

function RuleAbusive({ id, voter, onClose }: { id: string; voter: MemberRefFragment; onClose: () => void }) {
  const rule = useMutation(LibraryRuleAbusiveDocument);
  const [reason, setReason] = useState("");
  return (
    <FormDialog
      danger
      title={voters.ruleOf(voter.name)}
      onClose={onClose}
      attempt={rule}
      submit={voters.rule}
      onSubmit={() => rule.run({ id, voterDiscordID: voter.discordID, reason: reason || null }, voters.ruled)}
    >
      <p>{voters.ruleHint}</p>
      <TextField label={common.reason} name="reason" rows={3} maxLength={1000} value={reason} onChange={setReason} />
    </FormDialog>
  );
}

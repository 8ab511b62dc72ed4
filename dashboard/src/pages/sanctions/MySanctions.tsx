import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  SanctionAppealDocument,
  SanctionsOfMineDocument,
  SanctionsOnMeDocument,
  type SanctionOwnFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { describeStep } from "@/i18n/common";
import { formatTime } from "@/i18n/format";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { TextField } from "@/ui/Form";
import { Card, Page } from "@/ui/Page";
import { Empty, PagedList } from "@/ui/States";
import { SanctionState } from "./SanctionState";
import { appealStatusNames, t } from "./texts";

/** The viewer's own sanctions and appeals. It is open to someone who was banned, or has left. */
export default function MySanctions() {
  const { discordID } = useSession();
  const list = usePaged(SanctionsOfMineDocument, { discordID }, (data) => data.member?.sanctions);
  return (
    <Page title={pageNames.mySanctions} subtitle={t.mineSubtitle}>
      <InForce discordID={discordID} />
      <PagedList
        list={list}
        empty={
          <div class="card">
            <Empty icon="check" title={t.mineNone} />
          </div>
        }
      >
        {(rows) => rows.map((row) => <OwnSanction key={row.id} sanction={row} />)}
      </PagedList>
    </Page>
  );
}

/** What still applies, so that a sanction that is lifted isn't taken for the last. */
function InForce({ discordID }: { discordID: string }) {
  const running = useQuery(SanctionsOnMeDocument, { discordID }).data?.member?.sanctionsInForce;
  if (!running?.length) return null;
  return (
    <Notice tone="warning">
      <div class="stack tight">
        <strong>{t.mineInForce}</strong>
        {running.map((row) => (
          <div key={row.id} class="row">
            {describeStep(row)} <SanctionState sanction={row} />
          </div>
        ))}
      </div>
    </Notice>
  );
}

const tones = { PENDING: "info", ACCEPTED: "success", REFUSED: "danger" } as const;

function OwnSanction({ sanction }: { sanction: SanctionOwnFragment }) {
  const { id, appeal, reason } = sanction;
  const [writing, setWriting] = useState(false);
  const [text, setText] = useState("");
  const send = useMutation(SanctionAppealDocument);

  return (
    <Card
      title={describeStep(sanction)}
      subtitle={formatTime(sanction.createdAt)}
      actions={<SanctionState sanction={sanction} />}
    >
      {reason && <p class="prose">{reason}</p>}
      {sanction.hearing && (
        <p>
          <a href={to(`hearings/${sanction.hearing.id}`)}>{t.hearing}</a>
        </p>
      )}
      {appeal ? (
        <div class="stack tight">
          <div class="row">
            <h3>{t.appealText}</h3> <Badge tone={tones[appeal.status]}>{appealStatusNames[appeal.status]}</Badge>
          </div>
          <blockquote class="quote prose">{appeal.text}</blockquote>
          {appeal.answer && (
            <>
              <h3>{t.answer}</h3>
              <blockquote class="quote prose">{appeal.answer}</blockquote>
            </>
          )}
        </div>
      ) : (
        sanction.state !== "FAILED" &&
        sanction.state !== "DEFERRED" && (
          <div>
            <Button icon="scale" onClick={() => setWriting(true)}>
              {t.appeal}
            </Button>
          </div>
        )
      )}
      {writing && (
        <FormDialog
          title={t.appeal}
          submit={t.send}
          attempt={send}
          onClose={() => setWriting(false)}
          onSubmit={() => send.run({ id, text }, t.appealed)}
        >
          <TextField
            label={t.appealText}
            name="text"
            hint={t.appealHint}
            rows={6}
            maxLength={2000}
            required
            value={text}
            onChange={setText}
          />
        </FormDialog>
      )}
    </Card>
  );
}

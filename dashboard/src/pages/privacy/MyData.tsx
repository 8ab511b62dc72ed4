import { useState } from "preact/hooks";
import { download, type ApiError } from "@/api/client";
import { useMutation } from "@/api/mutation";
import { PrivacyCancelDocument, PrivacyDataDocument, type PrivacyHeldFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { formatTime } from "@/i18n/format";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Card, Page } from "@/ui/Page";
import { saveFile } from "@/ui/save";
import { Loaded } from "@/ui/States";
import { toast } from "@/ui/Toast";
import { EraseDialog } from "./EraseDialog";
import { Points, Remains } from "./Remains";
import { t } from "./texts";
import "./privacy.css";

export default function MyData() {
  const { communityName } = useSession();
  return (
    <Page title={pageNames.myData} subtitle={t.subtitle(communityName)}>
      <Loaded query={useQuery(PrivacyDataDocument, {})}>
        {({ personalData }) => (
          <div class="stack">
            <Archive path={personalData.archivePath} />
            <Erasure held={personalData} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Archive({ path }: { path: string }) {
  const { guildID } = useSession();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<ApiError>();

  async function save() {
    setBusy(true);
    setError(undefined);
    await download(path).then((archive) => saveFile(`ruche-${guildID}.zip`, archive), setError);
    setBusy(false);
  }
  return (
    <Card title={t.download} subtitle={t.downloadHint}>
      {error && <Notice tone="danger">{error.message}</Notice>}
      <div>
        <Button variant="primary" icon="download" busy={busy} onClick={save}>
          {busy ? t.preparing : t.downloadButton}
        </Button>
      </div>
    </Card>
  );
}

function Erasure({ held }: { held: PrivacyHeldFragment }) {
  const { pendingErasure: pending, delay, votes, resources } = held;
  const [asking, setAsking] = useState(false);
  const cancel = useMutation(PrivacyCancelDocument, { toastErrors: true });

  async function callOff() {
    const done = await cancel.run({});
    if (done) toast(done.cancelErasure ? t.cancelled : t.nothingPending);
  }
  return (
    <Card title={t.erase} subtitle={t.eraseHint}>
      {(pending || delay) && (
        <Notice tone={pending ? "warning" : "info"}>
          {pending && (
            <p>
              <strong>{t.due(formatTime(pending.dueAt))}</strong> {pending.deleteResources ? t.willDelete : t.willKeep}
            </p>
          )}
          {delay && <p>{t.delays[delay]}</p>}
        </Notice>
      )}
      <div class="grid privacy-columns">
        <div class="stack">
          <Points title={t.goes} points={[t.rewards, votes && t.votes(votes), t.belongings, t.sessions]} />
          <Points title={t.library} points={[resources && t.resources(resources)]} />
        </div>
        <Remains kept={held.kept} />
      </div>
      <div>
        {pending ? (
          <Button busy={cancel.busy} onClick={callOff}>
            {t.callOff}
          </Button>
        ) : (
          <Button variant="danger" icon="trash" onClick={() => setAsking(true)}>
            {t.eraseButton}…
          </Button>
        )}
      </div>
      {asking && <EraseDialog held={held} onClose={() => setAsking(false)} />}
    </Card>
  );
}

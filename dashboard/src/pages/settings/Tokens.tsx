import type { TokenScope } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { SettingsCreateTokenDocument, SettingsRevokeTokenDocument, SettingsTokensDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { withSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { toast } from "@/ui/Toast";
import { scopeNames, tokens } from "./texts/community";
import { sectionNames, t } from "./texts/shared";

export function Tokens() {
  const { guildID } = useSession();
  const query = useQuery(SettingsTokensDocument, {});
  const [adding, setAdding] = useState(false);
  const [revoking, setRevoking] = useState<{ id: string; name: string }>();
  const [secret, setSecret] = useState<string | null>();
  return (
    <Card
      title={sectionNames.tokens}
      subtitle={
        <>
          {tokens.about} <a href={withSearch("/explorer", { community: guildID })}>{tokens.explorer}</a>
        </>
      }
      actions={
        <Button variant="primary" icon="plus" onClick={() => setAdding(true)}>
          {tokens.add}
        </Button>
      }
    >
      <div role="status" class="settings-verdict">
        {secret && <Secret secret={secret} />}
        {secret === null && <Notice tone="warning">{tokens.lost}</Notice>}
      </div>
      <Loaded query={query}>
        {(data) =>
          !data.tokens.length ? (
            <Empty icon="code" title={tokens.none} />
          ) : (
            <Table
              label={sectionNames.tokens}
              rows={data.tokens}
              rowKey={({ id }) => id}
              columns={[
                { title: t.name, cell: ({ name }) => <strong class="prose">{name}</strong> },
                {
                  title: tokens.scope,
                  cell: ({ scope }) => <Badge tone={scope === "READ" ? "neutral" : "honey"}>{scopeNames[scope]}</Badge>,
                },
                { title: common.member, cell: ({ member }) => <MemberLink member={member} /> },
                { title: common.when, cell: ({ createdAt }) => <Time at={createdAt} /> },
                {
                  title: t.actions,
                  end: true,
                  cell: (token) => (
                    <Button
                      small
                      variant="danger"
                      label={tokens.revokeOf(token.name)}
                      onClick={() => setRevoking(token)}
                    >
                      {tokens.revoke}
                    </Button>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
      {adding && <Create onMade={setSecret} onClose={() => setAdding(false)} />}
      {revoking && <Revoke {...revoking} onClose={() => setRevoking(undefined)} />}
    </Card>
  );
}

function Secret({ secret }: { secret: string }) {
  async function copy() {
    // There is no clipboard on a site that is served over plain HTTP.
    try {
      await navigator.clipboard.writeText(secret);
      toast(tokens.copied);
    } catch {
      toast(tokens.copyByHand, "warning");
    }
  }
  return (
    <Notice tone="success">
      <p>
        <strong>{tokens.secret}.</strong> {tokens.secretHint}
      </p>
      <div class="row">
        <code class="settings-secret">{secret}</code>
        <Button small icon="copy" onClick={copy}>
          {tokens.copy}
        </Button>
      </div>
    </Notice>
  );
}

function Create({ onMade, onClose }: { onMade: (secret: string | null) => void; onClose: () => void }) {
  const create = useMutation(SettingsCreateTokenDocument);
  const [draft, bind] = useDraft<{ name: string; scope: TokenScope }>({ name: "", scope: "READ" });
  async function submit() {
    const made = await create.run(draft);
    if (made) onMade(made.createToken.secret);
    return made;
  }
  return (
    <FormDialog title={tokens.add} onClose={onClose} attempt={create} submit={tokens.create} onSubmit={submit}>
      <TextField label={t.name} hint={tokens.nameHint} required {...bind("name")} />
      <SelectField label={tokens.scope} options={optionsOf(scopeNames)} {...bind("scope")} />
    </FormDialog>
  );
}

function Revoke({ id, name, onClose }: { id: string; name: string; onClose: () => void }) {
  const revoke = useMutation(SettingsRevokeTokenDocument);
  return (
    <FormDialog
      danger
      title={tokens.revokeOf(name)}
      onClose={onClose}
      attempt={revoke}
      submit={tokens.revoke}
      onSubmit={() => revoke.run({ id }, tokens.revoked)}
    >
      <p>{tokens.revokeHint}</p>
    </FormDialog>
  );
}

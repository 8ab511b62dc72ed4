import {
  buildClientSchema,
  getIntrospectionQuery,
  OperationTypeNode,
  type GraphQLSchema,
  type IntrospectionQuery,
} from "graphql";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Operation } from "@/api/client";
import { SignedInDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { Preferences } from "@/app/Preferences";
import { useSearch } from "@/app/router";
import { Button } from "@/ui/Button";
import { Field, SelectField, TextField } from "@/ui/Form";
import { Card, Page } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Docs } from "./Docs";
import { inspect, parseVariables, type Draft } from "./operations";
import { useRunner } from "./run";
import { t } from "./texts";
import "./explorer.css";

const introspection: Operation<IntrospectionQuery, object> = { toString: () => getIntrospectionQuery() };

const example: Draft = {
  query: `query Latest($first: Int) {
  viewer { rank }
  resources(first: $first) {
    totalCount
    edges { node { title url usefulCount } }
  }
}`,
  variables: '{ "first": 3 }',
};

/** The draft outlives the page, which is mounted again when the language changes. */
let lastDraft = example;

export default function Explorer() {
  const query = useQuery(introspection, {});
  const schema = useMemo(() => query.data && buildClientSchema(query.data), [query.data]);
  const [draft, setDraft] = useState(lastDraft);
  useEffect(() => void (lastDraft = draft), [draft]);

  function tryOut(starter: Draft) {
    setDraft(starter);
    document.querySelector<HTMLElement>("textarea[name=query]")?.focus();
  }
  return (
    <main class="explorer">
      <Page
        title={t.title}
        subtitle={t.about}
        actions={
          <>
            <a href="/">{t.dashboard}</a>
            <Preferences />
          </>
        }
      >
        <div class="explorer-panes">
          <Console schema={schema} draft={draft} onChange={setDraft} />
          <Card title={t.schema}>
            <Loaded query={query}>{() => schema && <Docs schema={schema} onTry={tryOut} />}</Loaded>
          </Card>
        </div>
      </Page>
    </main>
  );
}

function Console({
  schema,
  draft,
  onChange,
}: {
  schema: GraphQLSchema | undefined;
  draft: Draft;
  onChange: (draft: Draft) => void;
}) {
  const [search, setSearch] = useSearch();
  const memberships = useQuery(SignedInDocument, {}).data?.account?.memberships ?? [];
  const [token, setToken] = useState("");
  const [picked, setPicked] = useState("");
  const { outcome, run, stop } = useRunner();
  const { operations, problems, tidy } = useMemo(() => inspect(draft.query, schema), [draft.query, schema]);
  const operation = operations.find(({ name }) => name?.value === picked) ?? operations[0];
  const variables = parseVariables(draft.variables);
  // A member's token names its own community.
  const usual = token ? undefined : memberships[0]?.guildID;

  function submit(event: Event) {
    event.preventDefault();
    if (!variables) return;
    run({
      payload: { query: draft.query, variables, operationName: operation?.name?.value },
      subscription: operation?.operation === OperationTypeNode.SUBSCRIPTION,
      community: search.community?.trim() ?? usual ?? "",
      token: token.trim(),
    });
  }
  const code = (label: string, name: keyof Draft, rows: number, faults: string[]) => (
    <Field
      label={label}
      name={name}
      hint={faults.length ? <span class="negative prose">{faults.join("\n")}</span> : undefined}
    >
      {(control) => (
        <textarea
          {...control}
          rows={rows}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          value={draft[name]}
          onInput={(event) => onChange({ ...draft, [name]: event.currentTarget.value })}
        />
      )}
    </Field>
  );

  return (
    <div class="stack">
      <Card title={t.request}>
        <form
          class="stack"
          onSubmit={submit}
          onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit(event)}
        >
          <div class="filters">
            <TextField
              label={t.community}
              list="communities"
              placeholder={usual}
              value={search.community ?? ""}
              onChange={(community) => setSearch({ community }, { replace: true })}
            />
            <datalist id="communities">
              {memberships.map(({ guildID, name }) => (
                <option key={guildID} value={guildID}>
                  {name}
                </option>
              ))}
            </datalist>
            <Field label={t.token}>
              {(control) => (
                <input
                  {...control}
                  type="password"
                  autocomplete="off"
                  placeholder={t.tokenHint}
                  value={token}
                  onInput={(event) => setToken(event.currentTarget.value)}
                />
              )}
            </Field>
          </div>
          {code(
            t.operation,
            "query",
            11,
            problems.slice(0, 5).map(({ message, locations }) => `${t.line(locations?.[0]?.line ?? 1)} ${message}`),
          )}
          {code(t.variables, "variables", 3, variables ? [] : [t.badVariables])}
          {operations.length > 1 && (
            <SelectField
              label={t.pick}
              value={operation?.name?.value ?? ""}
              onChange={setPicked}
              options={operations.flatMap(({ name }) => (name ? [{ value: name.value, label: name.value }] : []))}
            />
          )}
          <div class="row">
            <Button type="submit" variant="primary" icon="play" disabled={!variables} aria-keyshortcuts="Control+Enter">
              {t.run}
            </Button>
            {outcome?.running && (
              <Button icon="stop" onClick={stop}>
                {t.stop}
              </Button>
            )}
            <Button disabled={!tidy} onClick={() => tidy && onChange({ ...draft, query: tidy })}>
              {t.format}
            </Button>
            <span class="small muted">
              <kbd>Ctrl</kbd> <kbd>↵</kbd>
            </span>
          </div>
        </form>
      </Card>
      <Card title={t.answer} subtitle={<span role="status">{outcome?.status}</span>}>
        {!outcome && <Empty icon="code" title={t.noAnswer} />}
        {!!outcome?.answers.length && (
          <pre tabIndex={0}>{outcome.answers.map((answer) => JSON.stringify(answer, null, 2)).join("\n\n")}</pre>
        )}
      </Card>
    </div>
  );
}

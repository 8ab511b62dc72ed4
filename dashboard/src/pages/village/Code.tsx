import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  VillageAcceptCodeDocument,
  VillageCodeDocument,
  VillageSetCodeDocument,
  type VillageCodeQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { combined } from "@/pages/settings/attempts";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { Disputed, Form, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { useBarred } from "./barred";
import { Email } from "./Email";
import { code, sectionNames, t } from "./texts";

type Village = NonNullable<VillageCodeQuery["village"]>;

export function Code() {
  const { isAdmin, member } = useSession();
  const barred = useBarred();
  const [editing, setEditing] = useState(false);
  return (
    <Loaded query={useQuery(VillageCodeDocument, {})}>
      {({ village }) =>
        village && (
          <div class="village-code">
            <Card
              title={sectionNames.code}
              actions={
                isAdmin &&
                !barred &&
                !editing && (
                  <Button icon="edit" onClick={() => setEditing(true)}>
                    {code.edit}
                  </Button>
                )
              }
            >
              {editing ? (
                <Editor village={village} onClose={() => setEditing(false)} />
              ) : (
                <Articles village={village} />
              )}
            </Card>
            <div class="stack">
              <Card title={code.staff}>
                {village.contact && <p class="prose">{village.contact}</p>}
                <div>
                  <a class="button" href={village.contactURL} target="_blank" rel="noreferrer">
                    {code.write}
                  </a>
                </div>
              </Card>
              {village.sendsEmail && member && <Email />}
            </div>
          </div>
        )
      }
    </Loaded>
  );
}

function Articles({ village }: { village: Village }) {
  const { rank } = useSession();
  const barred = useBarred();
  const accept = useMutation(VillageAcceptCodeDocument, { toastErrors: true });
  return (
    <>
      <ol class="rows">
        {village.articles.map(({ number, title, text }) => (
          <li key={number}>
            <h3>
              <span class="muted">{code.article(number)} ·</span> {title}
            </h3>
            <p class="prose">{text}</p>
          </li>
        ))}
      </ol>
      {rank === "VISITOR" && !barred && (
        <Notice tone="honey">
          <div class="row spread">
            <p>{code.acceptHint}</p>
            <Button variant="primary" busy={accept.busy} onClick={() => accept.run({}, code.accepted)}>
              {code.accept}
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}

const valuesOf = ({ contact, articles }: Village) => ({
  contact,
  articles: articles.map(({ title, text }) => ({ title, text })),
});

function Editor({ village, onClose }: { village: Village; onClose: () => void }) {
  const [{ articles }, bind, edits] = useDraft(valuesOf(village));
  const setArticles = bind("articles").onChange;
  const read = useMutation(VillageCodeDocument);
  const save = useMutation(VillageSetCodeDocument);
  const attempt = combined(read, save);

  // The API takes the whole code, so the edits go over what is saved at this instant.
  async function submit() {
    if (!edits.any) return onClose();
    const latest = await read.run({});
    const merged = latest && edits.over(valuesOf(latest.village ?? village));
    if (merged && (await save.run(merged, t.saved))) onClose();
  }
  return (
    <Form attempt={attempt} onSubmit={submit}>
      <p class="muted">{code.editHint}</p>
      <TextField label={code.contact} {...bind("contact")} />
      <Disputed {...bind("articles")} />
      {articles.map((article, i) => {
        const name = code.article(i + 1);
        const change = (to: Partial<typeof article>) =>
          setArticles(articles.map((one) => (one === article ? { ...one, ...to } : one)));
        const others = articles.filter((one) => one !== article);
        return (
          <div key={i} class="stack tight" role="group" aria-label={name}>
            <div class="row spread">
              <h3>{name}</h3>
              <div class="row">
                <Button
                  small
                  icon="up"
                  label={code.up(name)}
                  disabled={!i}
                  onClick={() => setArticles([...others.slice(0, i - 1), article, ...others.slice(i - 1)])}
                />
                <Button
                  small
                  icon="trash"
                  label={t.removeOf(name)}
                  disabled={!others.length}
                  onClick={() => setArticles(others)}
                />
              </div>
            </div>
            <TextField
              label={code.title}
              required
              maxLength={100}
              value={article.title}
              onChange={(title) => change({ title })}
            />
            <TextField
              label={code.text}
              required
              maxLength={1000}
              rows={3}
              value={article.text}
              onChange={(text) => change({ text })}
            />
          </div>
        );
      })}
      <div class="row spread">
        <Button
          icon="plus"
          disabled={articles.length >= 25}
          onClick={() => setArticles([...articles, { title: "", text: "" }])}
        >
          {code.add}
        </Button>
        <div class="row">
          <Button onClick={onClose}>{common.cancel}</Button>
          <Button type="submit" variant="primary" busy={attempt.busy}>
            {common.save}
          </Button>
        </div>
      </div>
    </Form>
  );
}

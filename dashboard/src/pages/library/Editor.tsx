import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  LibraryCategoriesDocument,
  LibraryShareDocument,
  LibraryTagsDocument,
  LibraryUpdateDocument,
  type LibraryCategoriesQuery,
  type LibraryDetailFragment,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { navigate, to, useSearch } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { formatSize } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { Field, Form, SelectField, TextField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { Page } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { writable } from "./rights";
import { acts, t } from "./texts";
import { WithResource } from "./WithResource";
import "./library.css";

/** Shares a new resource, or edits the one that the address names. */
export default function Editor({ params: { id } }: PageProps) {
  const query = useQuery(LibraryCategoriesDocument, {});
  const page = (resource?: LibraryDetailFragment) => (
    <Page title={resource ? acts.editTitle : t.share}>
      <div class="card resource-form">
        <Loaded query={query}>
          {({ categories }) => <ResourceForm categories={categories} resource={resource} />}
        </Loaded>
      </div>
    </Page>
  );
  return id ? <WithResource id={id}>{page}</WithResource> : page();
}

const split = (tags: string) =>
  tags
    .split(",")
    .map((tag) => tag.trim())
    .filter(Boolean);

function ResourceForm({ categories, resource }: LibraryCategoriesQuery & { resource?: LibraryDetailFragment }) {
  const session = useSession();
  const [search] = useSearch();
  const open = categories.filter((one) => writable(session, one) || one.id === resource?.category.id);
  const share = useMutation(LibraryShareDocument);
  const update = useMutation(LibraryUpdateDocument);
  // The version that the form was filled from, so that a colleague's edit is never overwritten.
  const [base] = useState(resource);
  const [draft, bind] = useDraft({
    categoryID: base?.category.id ?? open.find(({ id }) => id === search.category || open.length === 1)?.id ?? "",
    title: base?.title ?? "",
    description: base?.description ?? "",
    link: base?.link ?? "",
    tags: base?.tags.map(({ name }) => name).join(", ") ?? "",
  });
  const [files, setFiles] = useState<File[]>([]);
  const [removeFileIDs, setRemoveFileIDs] = useState<string[]>([]);
  const attempt = base ? update : share;
  const duplicate = attempt.error?.details.resourceID;

  async function submit() {
    const input = { ...draft, tags: split(draft.tags) };
    const saved = base
      ? (
          await update.run(
            { id: base.id, input: { ...input, addFiles: files, removeFileIDs, version: base.version } },
            acts.saved,
          )
        )?.updateResource
      : (await share.run({ input: { ...input, link: input.link || null, files } }, t.shared))?.shareResource;
    if (saved) navigate(to(`library/${saved.id}`), { replace: true });
  }

  if (!open.length) return <Empty icon="lock" title={t.closed} />;
  return (
    <Form attempt={attempt} onSubmit={submit}>
      {base && attempt.error?.code === "CONFLICT" && (
        <a href={to(`library/${base.id}`)} target="_blank">
          {acts.seeLatest} <Icon name="external" />
        </a>
      )}
      <TextField label={acts.title} required {...bind("title")} />
      <div class="stack tight">
        <TextField label={acts.link} hint={acts.linkHint} placeholder="https://" {...bind("link")} />
        {typeof duplicate === "string" && (
          <a href={to(`library/${duplicate}`)} target="_blank">
            {acts.seeDuplicate} <Icon name="external" />
          </a>
        )}
      </div>
      <TextField label={acts.description} required rows={6} {...bind("description")} />
      <SelectField
        label={t.category}
        required
        {...bind("categoryID")}
        options={[{ value: "", label: acts.choose }, ...open.map(({ id, name }) => ({ value: id, label: name }))]}
      />
      <TagsField categoryID={draft.categoryID} {...bind("tags")} />
      <Field label={acts.files} name="files">
        {(control) => (
          <span class="button file-picker">
            <Icon name="plus" /> {acts.addFiles}
            <input
              {...control}
              type="file"
              multiple
              onChange={({ currentTarget: input }) => {
                setFiles([...files, ...(input.files ?? [])]);
                input.value = "";
              }}
            />
          </span>
        )}
      </Field>
      {base?.files
        .filter(({ id }) => !removeFileIDs.includes(id))
        .map((file) => (
          <Attached key={file.id} file={file} onRemove={() => setRemoveFileIDs([...removeFileIDs, file.id])} />
        ))}
      {files.map((file, i) => (
        <Attached key={i} file={file} onRemove={() => setFiles(files.toSpliced(i, 1))} />
      ))}
      <div class="row end">
        <a class="button" href={to(base ? `library/${base.id}` : "library")}>
          {common.cancel}
        </a>
        <Button type="submit" variant="primary" busy={attempt.busy}>
          {base ? common.save : t.publish}
        </Button>
      </div>
    </Form>
  );
}

function TagsField({
  categoryID,
  ...field
}: {
  categoryID: string;
  name: string;
  value: string;
  onChange: (tags: string) => void;
}) {
  const known = useQuery(LibraryTagsDocument, categoryID ? { categoryID } : null).data?.tags.edges ?? [];
  const chosen = split(field.value);
  const offered = known
    .map(({ node }) => node.name)
    .filter((name) => !chosen.includes(name))
    .slice(0, 12);
  return (
    <div class="stack tight">
      <TextField label={t.tags} hint={acts.tagsHint} required {...field} />
      <div class="chips">
        {offered.map((name) => (
          <button
            key={name}
            type="button"
            class="chip"
            aria-label={acts.addTag(name)}
            onClick={() => field.onChange([...chosen, name].join(", "))}
          >
            + {name}
          </button>
        ))}
      </div>
    </div>
  );
}

function Attached({ file, onRemove }: { file: { name: string; size: number }; onRemove: () => void }) {
  return (
    <div class="row">
      <Icon name="file" /> <span class="prose">{file.name}</span>{" "}
      <span class="small muted">{formatSize(file.size)}</span>
      <Button small variant="quiet" icon="close" label={acts.dropFile(file.name)} onClick={onRemove} />
    </div>
  );
}

import { useMemo } from "preact/hooks";
import { ApiError } from "@/api/client";
import { useMutation } from "@/api/mutation";
import {
  LibraryEditorDocument,
  LibraryShareDocument,
  LibraryTagsDocument,
  LibraryUpdateDocument,
  type LibraryDetailFragment,
  type LibraryEditorQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { backTo, navigate, to, useSearch } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { Form, SelectField, TextField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { keptDraft } from "@/ui/kept";
import { Page } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { toast } from "@/ui/Toast";
import { Attachments, type Chosen } from "./Attachments";
import { acts, t } from "./texts";
import { WithResource } from "./WithResource";
import "./library.css";

/** Shares a new resource, or edits the one that the address names. */
export default function Editor({ params: { id } }: PageProps) {
  const query = useQuery(LibraryEditorDocument, {});
  const page = (resource?: LibraryDetailFragment) => (
    <Page title={resource ? acts.editTitle : t.share}>
      <div class="card resource-form">
        {resource?.viewerRights.whyNotEdit ? (
          <Empty icon="lock" title={resource.viewerRights.whyNotEdit}>
            <a href={to(`library/${resource.id}`)}>{acts.backToResource}</a>
          </Empty>
        ) : (
          <Loaded query={query}>{(data) => <ResourceForm {...data} resource={resource} />}</Loaded>
        )}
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

function ResourceForm({ categories, fileLimits, resource }: LibraryEditorQuery & { resource?: LibraryDetailFragment }) {
  const [search] = useSearch();
  const share = useMutation(LibraryShareDocument);
  const update = useMutation(LibraryUpdateDocument);
  const [{ files, removed, ...draft }, bind, edits] = useDraft(
    {
      categoryID: resource?.category.id ?? "",
      title: resource?.title ?? "",
      description: resource?.description ?? "",
      link: resource?.link ?? "",
      tags: resource?.tags.map(({ name }) => name).join(", ") ?? "",
      files: [] as Chosen[],
      removed: [] as string[],
    },
    keptDraft(useSession(), resource?.id ?? "share"),
  );
  const open = categories.filter((one) => one.viewerCanShare || one.id === resource?.category.id);
  const offered = open.find(({ id }) => id === search.category || open.length === 1);
  const categoryID = (open.find(({ id }) => id === draft.categoryID) ?? offered)?.id ?? "";
  const stored = resource?.files ?? [];

  const { busy, error: refusal } = resource ? update : share;
  // The server asks to open the resource again, which the form has just done by itself.
  const error = useMemo(() => (refusal?.field === "version" ? new ApiError(acts.merged) : refusal), [refusal]);
  const duplicate = error?.details.resourceID;

  async function send() {
    const input = { ...draft, categoryID, tags: split(draft.tags) };
    const uploads = files.filter((file) => file instanceof File);
    if (resource) {
      const { id, version } = resource;
      const removeFileIDs = stored.map((file) => file.id).filter((one) => removed.includes(one));
      const changes = { ...edits.only(input), addFiles: uploads, removeFileIDs, version };
      return (await update.run({ id, input: changes }, acts.saved))?.updateResource;
    }
    const shared = (await share.run({ input: { ...input, link: input.link || null, files: uploads } }))?.shareResource;
    if (shared) toast(shared.repeat ? t.sharedAgain : t.shared, shared.repeat ? "info" : "success");
    return shared;
  }
  async function submit() {
    const saved = await send();
    if (!saved) return;
    edits.discard();
    navigate(to(`library/${saved.id}`), { replace: true });
  }

  if (!open.length) return <Empty icon="lock" title={t.closed} />;
  return (
    <Form attempt={{ busy, error }} onSubmit={submit}>
      {edits.resumed && (
        <Notice>
          {acts.resumed}{" "}
          <button type="button" class="link-button" onClick={edits.discard}>
            {acts.discard}
          </button>
        </Notice>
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
        value={categoryID}
        options={[{ value: "", label: acts.choose }, ...open.map(({ id, name }) => ({ value: id, label: name }))]}
      />
      <TagsField categoryID={categoryID} {...bind("tags")} />
      <Attachments
        limits={fileLimits}
        stored={stored.filter(({ id }) => !removed.includes(id))}
        onRemove={(id) => bind("removed").onChange([...removed, id])}
        {...bind("files")}
      />
      <div class="row end">
        <a
          class="button"
          href={resource ? to(`library/${resource.id}`) : backTo("library")}
          data-return
          onClick={edits.discard}
        >
          {common.cancel}
        </a>
        <Button type="submit" variant="primary" busy={busy}>
          {resource ? common.save : t.publish}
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

import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  LibraryCategoriesDocument,
  SettingsMergeTagsDocument,
  SettingsPinTagDocument,
  SettingsRenameTagDocument,
  SettingsTagsDocument,
  type SettingsTagFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to, useSearch } from "@/app/router";
import { common } from "@/i18n/common";
import { formatNumber } from "@/i18n/format";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDebounced } from "@/ui/debounce";
import { FormDialog } from "@/ui/Dialog";
import { SelectField, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Empty, Loaded, PagedList } from "@/ui/States";
import { Table } from "@/ui/Table";
import { tags } from "./texts/library";
import { sectionNames, t } from "./texts/shared";

export function Tags() {
  const [{ q = "", category }, setSearch] = useSearch();
  const categories = useQuery(LibraryCategoriesDocument, {}).data?.categories ?? [];
  const list = usePaged(
    SettingsTagsDocument,
    { categoryID: category, search: useDebounced(q.trim()) || null },
    (data) => data.tags,
  );
  const [open, setOpen] = useState<{ Dialog: typeof Rename; tag: SettingsTagFragment }>();
  return (
    <Card title={sectionNames.tags} subtitle={tags.about}>
      <div class="filters">
        <TextField type="search" label={t.search} value={q} onChange={(q) => setSearch({ q }, { replace: true })} />
        <SelectField
          label={tags.category}
          value={category ?? ""}
          onChange={(category) => setSearch({ category })}
          options={[
            { value: "", label: common.all },
            ...categories.map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
      </div>
      <PagedList list={list} empty={<Empty icon="tag" title={tags.none} />}>
        {(rows) => (
          <Table
            label={sectionNames.tags}
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              {
                title: t.name,
                cell: ({ name, category }) => <a href={to("library", { category: category.id, tag: name })}>{name}</a>,
              },
              { title: tags.category, cell: ({ category }) => category.name },
              { title: tags.resources, end: true, cell: ({ resourceCount }) => formatNumber(resourceCount) },
              { title: tags.inDiscord, cell: (tag) => <Place tag={tag} /> },
              {
                title: t.actions,
                end: true,
                cell: (tag) => (
                  <div class="row end">
                    <Pin tag={tag} />
                    <Button small label={tags.renameOf(tag.name)} onClick={() => setOpen({ Dialog: Rename, tag })}>
                      {tags.rename}
                    </Button>
                    <Button small label={tags.mergeOf(tag.name)} onClick={() => setOpen({ Dialog: Merge, tag })}>
                      {tags.merge}
                    </Button>
                  </div>
                ),
              },
            ]}
          />
        )}
      </PagedList>
      {open && <open.Dialog tag={open.tag} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}

function Place({ tag }: Pick<Props, "tag">) {
  if (tag.pinned) return <Badge tone="info">{tags.pinned}</Badge>;
  return <>{tag.forumTagID ? tags.inForum : tags.notInForum}</>;
}

function Pin({ tag: { id, name, pinned } }: Pick<Props, "tag">) {
  const pin = useMutation(SettingsPinTagDocument, { toastErrors: true });
  return (
    <Button
      small
      busy={pin.busy}
      label={pinned ? tags.unpinOf(name) : tags.pinOf(name)}
      onClick={() => pin.run({ id, pinned: !pinned }, t.saved)}
    >
      {pinned ? tags.unpin : tags.pin}
    </Button>
  );
}

type Props = { tag: SettingsTagFragment; onClose: () => void };

function Rename({ tag, onClose }: Props) {
  const rename = useMutation(SettingsRenameTagDocument);
  const [name, setName] = useState(tag.name);
  return (
    <FormDialog
      title={tags.renameOf(tag.name)}
      onClose={onClose}
      attempt={rename}
      submit={tags.rename}
      onSubmit={() => rename.run({ id: tag.id, name }, t.saved)}
    >
      <TextField label={t.name} name="name" required value={name} onChange={setName} />
    </FormDialog>
  );
}

function Merge({ tag, onClose }: Props) {
  const merge = useMutation(SettingsMergeTagsDocument);
  const [search, setSearch] = useState("");
  const [intoID, setIntoID] = useState("");
  const others = useQuery(SettingsTagsDocument, {
    categoryID: tag.category.id,
    search: useDebounced(search.trim()) || null,
  });
  return (
    <FormDialog
      danger
      title={tags.mergeOf(tag.name)}
      onClose={onClose}
      attempt={merge}
      submit={tags.merge}
      onSubmit={() => merge.run({ id: tag.id, intoID }, tags.merged)}
    >
      <p>{tags.mergeHint}</p>
      <TextField
        type="search"
        label={t.search}
        value={search}
        onChange={(text) => {
          setSearch(text);
          setIntoID("");
        }}
      />
      <Loaded query={others}>
        {(data) => (
          <SelectField
            label={tags.into}
            name="intoID"
            required
            value={intoID}
            onChange={setIntoID}
            options={[
              { value: "", label: tags.choose },
              ...data.tags.edges
                .filter(({ node }) => node.id !== tag.id)
                .map(({ node }) => ({ value: node.id, label: `${node.name} (${node.resourceCount})` })),
            ]}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

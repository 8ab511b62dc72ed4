import { useMutation } from "@/api/mutation";
import {
  SettingsCategoriesDocument,
  SettingsCreateCategoryDocument,
  SettingsUpdateCategoryDocument,
  type SettingsCategoriesQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { common, rankNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, optionsOf, SelectField, TextField, type Option } from "@/ui/Form";
import { Markup } from "@/ui/Markup";
import { EditableList, type Editing } from "./parts";
import { categories } from "./texts/library";
import { sectionNames, t } from "./texts/shared";

type Category = SettingsCategoriesQuery["categories"][number];

export function Categories() {
  const query = useQuery(SettingsCategoriesDocument, {});
  const forums = (query.data?.channels ?? [])
    .filter(({ kind }) => kind === "FORUM")
    .map(({ channelID, name }) => ({ value: channelID, label: `#${name}` }));
  const free = forums.filter(({ value }) => !query.data?.categories.some(({ forumID }) => forumID === value));
  return (
    <EditableList
      title={sectionNames.categories}
      about={categories.about}
      add={categories.add}
      empty={categories.none}
      query={query}
      rows={(data) => data.categories}
      rowKey={({ id }) => id}
      columns={[
        {
          title: t.name,
          cell: ({ id, name, description, archived }) => (
            <>
              <a href={to("library", { category: id })}>
                <strong>{name}</strong>
              </a>{" "}
              {archived && <Badge>{categories.archived}</Badge>}
              <div class="small muted">
                <Markup text={description} />
              </div>
            </>
          ),
        },
        {
          title: categories.forum,
          cell: ({ forumID }) =>
            forums.find(({ value }) => value === forumID)?.label ??
            forumID ?? <span class="muted">{categories.noForum}</span>,
        },
        { title: categories.read, cell: ({ readRank }) => rankNames[readRank] },
        { title: categories.write, cell: ({ writeRank }) => rankNames[writeRank] },
      ]}
      editor={(editing) => <CategoryDialog {...editing} forums={free} />}
    />
  );
}

function CategoryDialog({ row, onClose, forums }: Editing<Category> & { forums: Option<string>[] }) {
  const create = useMutation(SettingsCreateCategoryDocument);
  const update = useMutation(SettingsUpdateCategoryDocument);
  const [{ archived, forumID, ...input }, bind, edits] = useDraft({
    name: row?.name ?? "",
    description: row?.description ?? "",
    readRank: row?.readRank ?? "MEMBER",
    writeRank: row?.writeRank ?? "MEMBER",
    archived: row?.archived ?? false,
    forumID: "",
  });
  const ranks = optionsOf(rankNames).filter(({ value }) => value !== "ADMIN" && value !== "OWNER");
  const submit = () =>
    row
      ? update.run({ id: row.id, input: edits.only({ ...input, archived }) }, t.saved)
      : create.run({ input: { ...input, forumID: forumID || null } }, t.saved);
  return (
    <FormDialog
      title={row ? t.edit(row.name) : categories.add}
      onClose={onClose}
      attempt={row ? update : create}
      submit={common.save}
      onSubmit={submit}
    >
      <TextField label={t.name} required {...bind("name")} />
      <TextField label={categories.description} rows={3} {...bind("description")} />
      <SelectField label={categories.read} hint={categories.readHint} options={ranks} {...bind("readRank")} />
      <SelectField label={categories.write} options={ranks.slice(1)} {...bind("writeRank")} />
      {row ? (
        <CheckField label={categories.archived} hint={categories.archivedHint} {...bind("archived")} />
      ) : (
        <SelectField
          label={categories.forum}
          options={[{ value: "", label: categories.newForum }, ...forums]}
          {...bind("forumID")}
        />
      )}
    </FormDialog>
  );
}

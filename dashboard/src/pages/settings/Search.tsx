import type { SearchAlias } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  MissedSearchesDocument,
  SettingsAliasesDocument,
  SettingsDeleteAliasDocument,
  SettingsDismissMissedDocument,
  SettingsSaveAliasDocument,
  SettingsUsualAliasesDocument,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { formatDay, formatNumber } from "@/i18n/format";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { useDraft } from "@/ui/draft";
import { TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { Table } from "@/ui/Table";
import { EditableList, type Editing } from "./parts";
import { aliases, missed } from "./texts/search";
import { t } from "./texts/shared";

type Alias = SearchAlias & { name: string };

export function Search() {
  const query = useQuery(SettingsAliasesDocument, {});
  return (
    <>
      <Missed />
      <EditableList
        title={aliases.title}
        about={aliases.about}
        add={aliases.add}
        empty={aliases.none}
        query={query}
        rows={(data) => data.searchAliases.map((alias): Alias => ({ ...alias, name: alias.names.join(", ") }))}
        rowKey={({ id }) => id}
        columns={[{ title: aliases.names, cell: ({ name }) => <span class="prose">{name}</span> }]}
        editor={(editing) => <AliasDialog {...editing} />}
        actions={(row) => (
          <DialogButton
            small
            icon="trash"
            label={aliases.deleteOf(row.name)}
            dialog={(onClose) => <DeleteDialog row={row} onClose={onClose} />}
          />
        )}
      />
      <Usual />
    </>
  );
}

/** How many missed searches show at first, so that the aliases under them stay within reach. */
const firstShown = 15;

function Missed() {
  const { isAdmin } = useSession();
  const query = useQuery(MissedSearchesDocument, {});
  const dismiss = useMutation(SettingsDismissMissedDocument, { toastErrors: true });
  const [whole, setWhole] = useState(false);
  const [naming, setNaming] = useState<string>();
  return (
    <Card title={missed.title} subtitle={missed.about}>
      <Loaded query={query}>
        {({ missedSearches }) =>
          missedSearches.length ? (
            <Table
              label={missed.title}
              rows={whole ? missedSearches : missedSearches.slice(0, firstShown)}
              rowKey={({ text }) => text}
              columns={[
                {
                  title: missed.text,
                  cell: ({ text }) => (
                    <a class="prose" href={to("library", { q: text, missed: 1 })}>
                      {text}
                    </a>
                  ),
                },
                { title: missed.count, end: true, cell: ({ count }) => formatNumber(count) },
                { title: missed.lastDay, cell: ({ lastDay }) => <time dateTime={lastDay}>{formatDay(lastDay)}</time> },
                {
                  title: t.actions,
                  end: true,
                  cell: ({ text }) => (
                    <div class="row end">
                      {isAdmin && (
                        <Button small label={missed.aliasOf(text)} onClick={() => setNaming(text)}>
                          {aliases.add}
                        </Button>
                      )}
                      <Button
                        small
                        label={missed.dismissOf(text)}
                        busy={dismiss.busy}
                        onClick={() => dismiss.run({ text }, missed.dismissed)}
                      >
                        {missed.dismiss}
                      </Button>
                    </div>
                  ),
                },
              ]}
            />
          ) : (
            <Empty icon="search" title={missed.none} />
          )
        }
      </Loaded>
      {!whole && (query.data?.missedSearches.length ?? 0) > firstShown && (
        <div class="row more">
          <Button onClick={() => setWhole(true)}>{common.more}</Button>
        </div>
      )}
      {naming && <AliasDialog row={undefined} start={`${naming}, `} onClose={() => setNaming(undefined)} />}
    </Card>
  );
}

function AliasDialog({ row, start = "", onClose }: Editing<Alias> & { start?: string }) {
  const save = useMutation(SettingsSaveAliasDocument);
  const [draft, bind] = useDraft({ names: row?.name ?? start });
  const names = draft.names.split(",").flatMap((name) => name.trim() || []);
  return (
    <FormDialog
      title={row ? t.edit(row.name) : aliases.add}
      onClose={onClose}
      attempt={save}
      submit={common.save}
      onSubmit={() => save.run({ id: row?.id, names }, t.saved)}
    >
      <TextField label={aliases.names} hint={aliases.namesHint} required {...bind("names")} />
    </FormDialog>
  );
}

function DeleteDialog({ row, onClose }: { row: Alias; onClose: () => void }) {
  const remove = useMutation(SettingsDeleteAliasDocument);
  return (
    <FormDialog
      title={aliases.deleteTitle}
      onClose={onClose}
      attempt={remove}
      submit={aliases.delete}
      danger
      onSubmit={() => remove.run({ id: row.id }, aliases.deleted)}
    >
      <p class="prose">{row.name}</p>
    </FormDialog>
  );
}

function Usual() {
  const [open, setOpen] = useState(false);
  const query = useQuery(SettingsUsualAliasesDocument, open ? {} : null);
  return (
    <details class="card usual-aliases" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{aliases.usual}</summary>
      {open && (
        <Loaded query={query}>
          {({ usualSearchAliases }) => (
            <ul>
              {usualSearchAliases.map((names) => (
                <li key={names[0]}>{names.join(", ")}</li>
              ))}
            </ul>
          )}
        </Loaded>
      )}
    </details>
  );
}

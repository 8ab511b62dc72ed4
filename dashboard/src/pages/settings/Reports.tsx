import { useMutation } from "@/api/mutation";
import {
  SettingsCreateReportCategoryDocument,
  SettingsReportCategoriesDocument,
  SettingsUpdateReportCategoryDocument,
  type SettingsReportCategoriesQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { common } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, optionsOf, SelectField } from "@/ui/Form";
import { Changed, EditableList, NameFields, namesOf, NumberField, type Editing } from "./parts";
import { priorityNames, reports } from "./texts/moderation";
import { sectionNames, t } from "./texts/shared";

export function Reports() {
  const query = useQuery(SettingsReportCategoriesDocument, {});
  return (
    <EditableList
      title={sectionNames.reports}
      about={reports.about}
      add={reports.add}
      empty={reports.none}
      query={query}
      rows={(data) => data.reportCategories}
      rowKey={({ id }) => id}
      columns={[
        {
          title: t.name,
          cell: ({ name, retired }) => (
            <>
              <strong>{name}</strong> {retired && <Badge>{reports.retired}</Badge>}
            </>
          ),
        },
        {
          title: reports.priority,
          cell: ({ priority }) => (
            <Badge tone={priority === "HIGH" ? "danger" : "neutral"}>{priorityNames[priority]}</Badge>
          ),
        },
        {
          title: reports.threshold,
          end: true,
          cell: (row) => <Changed value={row.threshold} initial={row.defaultThreshold} />,
        },
      ]}
      editor={(editing) => <ReportDialog {...editing} />}
    />
  );
}

function ReportDialog({ row, onClose }: Editing<SettingsReportCategoriesQuery["reportCategories"][number]>) {
  const create = useMutation(SettingsCreateReportCategoryDocument);
  const update = useMutation(SettingsUpdateReportCategoryDocument);
  const [{ key, retired, ...draft }, bind, edits] = useDraft({
    ...namesOf(row),
    priority: row?.priority ?? "NORMAL",
    threshold: `${row?.threshold ?? 5}`,
    retired: row?.retired ?? false,
  });
  const input = { ...draft, threshold: Number(draft.threshold) };
  const submit = () =>
    row
      ? update.run({ id: row.id, input: edits.only({ ...input, retired }) }, t.saved)
      : create.run({ input: { ...input, key } }, t.saved);
  return (
    <FormDialog
      title={row ? t.edit(row.name) : reports.add}
      onClose={onClose}
      attempt={row ? update : create}
      submit={common.save}
      onSubmit={submit}
    >
      <NameFields bind={bind} isNew={!row} />
      <NumberField
        label={reports.threshold}
        initial={row?.defaultThreshold}
        min={1}
        max={1000}
        {...bind("threshold")}
      />
      <SelectField
        label={reports.priority}
        hint={reports.priorityHint}
        options={optionsOf(priorityNames)}
        {...bind("priority")}
      />
      {row && <CheckField label={reports.retired} hint={reports.retiredHint} {...bind("retired")} />}
    </FormDialog>
  );
}

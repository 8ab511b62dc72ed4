import type { Measure, QuestPeriod } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  SettingsBadgesDocument,
  SettingsCreateBadgeDocument,
  SettingsCreateQuestDocument,
  SettingsQuestsDocument,
  SettingsUpdateBadgeDocument,
  SettingsUpdateQuestDocument,
  type SettingsBadgesQuery,
  type SettingsQuestFragment,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { common } from "@/i18n/common";
import { formatNumber } from "@/i18n/format";
import { describeGoal, measures } from "@/pages/rewards/goals";
import { Badge } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, optionsOf, SelectField } from "@/ui/Form";
import type { Column } from "@/ui/Table";
import { Changed, EditableList, NameFields, namesOf, NumberField, type Editing } from "./parts";
import { goals, periodNames } from "./texts/rewards";
import { sectionNames, t } from "./texts/shared";

type Goal = SettingsBadgesQuery["badges"][number];

const forLife: Measure[] = ["CLEAN_STREAK", "BEST_RESOURCE", "UPHELD_STREAK", "ACTIVE_STREAK", "LEVEL", "TAGS_ADOPTED"];

/** What a quest of this period can count, or with no period a badge. */
function measuresFor(period: QuestPeriod | undefined): Measure[] {
  return measures.filter((measure) =>
    measure === "WEEKLY_QUESTS_PERCENT" ? period === "MONTH" : !period || !forLife.includes(measure),
  );
}

function columns<Row extends Goal>(...between: Column<Row>[]): Column<Row>[] {
  return [
    {
      title: t.name,
      cell: ({ name, enabled }) => (
        <>
          <strong>{name}</strong> {!enabled && <Badge>{goals.disabled}</Badge>}
        </>
      ),
    },
    ...between,
    {
      title: goals.goal,
      cell: (goal) => (
        <>
          {describeGoal(goal)}
          {goal.defaultTarget !== null && goal.defaultTarget !== goal.target && (
            <div class="small muted">{t.byDefault(formatNumber(goal.defaultTarget))}</div>
          )}
        </>
      ),
    },
    { title: "XP", end: true, cell: ({ xp, defaultXP }) => <Changed value={xp} initial={defaultXP} /> },
  ];
}

export function Quests() {
  const query = useQuery(SettingsQuestsDocument, {});
  return (
    <EditableList
      title={sectionNames.quests}
      about={goals.about}
      add={goals.addQuest}
      empty={goals.none}
      query={query}
      rows={(data) => [...data.quests, data.activityBonus]}
      rowKey={({ id }) => id}
      columns={columns<SettingsQuestFragment>({ title: goals.period, cell: ({ period }) => periodNames[period] })}
      editor={(editing) => <GoalDialog {...editing} quest />}
    />
  );
}

export function Badges() {
  const query = useQuery(SettingsBadgesDocument, {});
  return (
    <EditableList
      title={sectionNames.badges}
      about={goals.about}
      add={goals.addBadge}
      empty={goals.none}
      query={query}
      rows={(data) => data.badges}
      rowKey={({ id }) => id}
      columns={columns<Goal>()}
      editor={(editing) => <GoalDialog {...editing} quest={false} />}
    />
  );
}

function GoalDialog({ row, onClose, quest }: Editing<Goal> & { quest: boolean }) {
  const createQuest = useMutation(SettingsCreateQuestDocument);
  const createBadge = useMutation(SettingsCreateBadgeDocument);
  const updateQuest = useMutation(SettingsUpdateQuestDocument);
  const updateBadge = useMutation(SettingsUpdateBadgeDocument);
  const update = quest ? updateQuest : updateBadge;
  const [{ key, enabled, measure: chosen, ...draft }, bind, edits] = useDraft({
    ...namesOf(row),
    measure: row?.measure ?? "SHARES",
    target: `${row?.target ?? ""}`,
    xp: `${row?.xp ?? ""}`,
    enabled: row?.enabled ?? true,
  });
  const [period, setPeriod] = useState<QuestPeriod>("WEEK");
  const offered = measuresFor(quest ? period : undefined);
  const measure = offered.includes(chosen) ? chosen : "SHARES";

  function submit() {
    const changes = { ...draft, target: Number(draft.target), xp: Number(draft.xp) };
    if (row) return update.run({ id: row.id, input: edits.only({ ...changes, enabled }) }, t.saved);
    const input = { ...changes, key, measure };
    return quest ? createQuest.run({ period, input }, t.saved) : createBadge.run({ input }, t.saved);
  }
  return (
    <FormDialog
      title={row ? t.edit(row.name) : quest ? goals.addQuest : goals.addBadge}
      onClose={onClose}
      attempt={row ? update : quest ? createQuest : createBadge}
      submit={common.save}
      onSubmit={submit}
    >
      <NameFields bind={bind} isNew={!row} />
      {!row && quest && (
        <SelectField label={goals.period} options={optionsOf(periodNames)} value={period} onChange={setPeriod} />
      )}
      {row ? (
        <p class="quote">{describeGoal({ measure: row.measure, target: Number(draft.target) || undefined })}</p>
      ) : (
        <SelectField
          label={goals.goal}
          {...bind("measure")}
          value={measure}
          options={offered.map((value) => ({ value, label: describeGoal({ measure: value }) }))}
        />
      )}
      <NumberField label={goals.target} initial={row?.defaultTarget} min={1} max={1e6} {...bind("target")} />
      <NumberField label={goals.xp} initial={row?.defaultXP} min={0} max={1e5} {...bind("xp")} />
      {row && <CheckField label={goals.enabled} {...bind("enabled")} />}
    </FormDialog>
  );
}

import type { SettingKey } from "@contract";
import { useMutation } from "@/api/mutation";
import { SettingsNumbersDocument, SettingsSetNumberDocument, type SettingsNumbersQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { Form, optionsOf, SelectField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { toast } from "@/ui/Toast";
import { Default, NumberField } from "./parts";
import { groupNames, settingNames } from "./texts/numbers";
import { t } from "./texts/shared";

const groups: Record<SettingKey, keyof typeof groupNames> = {
  XP_SHARE: "gains",
  XP_USEFUL_VOTE: "gains",
  XP_REPORT_UPHELD: "gains",
  XP_REPORT_BONUS: "gains",
  XP_REPORT_BONUS_MAX: "gains",
  XP_USELESS_VOTE: "losses",
  XP_REMOVAL: "losses",
  REVERSAL_DAYS: "losses",
  XP_REPORT_UNJUSTIFIED: "losses",
  XP_ABUSIVE_VOTE: "losses",
  XP_CHEATING: "losses",
  LEVEL_COST: "levels",
  LEVEL_COST_STEP: "levels",
  AUTO_LEVEL_UP: "levels",
  GRADE_LEVELS: "levels",
  PODIUM_PLACES: "levels",
  TITLE_LENGTH: "limits",
  DESCRIPTION_LENGTH: "limits",
  TAGS_PER_RESOURCE: "limits",
  FILES_PER_RESOURCE: "limits",
  FILE_MIB: "limits",
  TOTAL_FILES_MIB: "limits",
  PREFIX_COMMANDS: "commands",
  ADMISSION_MESSAGES: "village",
  LIMITATION_DAYS: "village",
  HEARING_DAYS: "village",
  INTERDICTION_AFTER: "village",
  BANISHMENT_AFTER: "village",
  BANISHMENT_MONTHS: "village",
  CONDUCT_CONTACTS: "village",
  CONDUCT_LINKS: "village",
  CONDUCT_SHOUTING: "village",
  CONDUCT_NAMES: "village",
};

/** The settings of the village, or all the others. */
export function Numbers({ village = false }: { village?: boolean }) {
  const query = useQuery(SettingsNumbersDocument, {});
  return (
    <Loaded query={query}>
      {({ settings }) =>
        optionsOf(groupNames)
          .filter(({ value }) => (value === "village") === village)
          .map(({ value, label }) => (
            <Card key={value} title={label}>
              <Group settings={settings.filter(({ key }) => groups[key] === value)} />
            </Card>
          ))
      }
    </Loaded>
  );
}

function Group({ settings }: SettingsNumbersQuery) {
  const { isAdmin } = useSession();
  const save = useMutation(SettingsSetNumberDocument);
  const saved = Object.fromEntries(settings.map(({ key, value }) => [key, `${value}`])) as Record<SettingKey, string>;
  const [draft, bind, edits] = useDraft(saved);

  async function submit() {
    for (const setting of settings.filter(({ key }) => edits.has(key))) {
      const value = Number(draft[setting.key]);
      if (!(await save.run({ key: setting.key, value: value === setting.default ? null : value }))) return;
    }
    edits.sent();
    toast(t.saved);
  }
  return (
    <Form attempt={save} onSubmit={submit}>
      <fieldset class="grid settings-fields" disabled={!isAdmin}>
        {settings.map(({ key, default: initial, min, max }) => {
          const field = { label: settingNames[key], ...bind(key) };
          if (max > 1) return <NumberField key={key} {...field} initial={initial} min={min} max={max} />;
          const hint = (
            <Default
              of={field.label}
              text={initial ? t.yes : t.no}
              changed={field.value !== `${initial}`}
              restore={() => field.onChange(`${initial}`)}
            />
          );
          return (
            <SelectField
              key={key}
              {...field}
              hint={hint}
              options={[
                { value: "1", label: t.yes },
                { value: "0", label: t.no },
              ]}
            />
          );
        })}
      </fieldset>
      {isAdmin && (
        <div class="row end">
          <Button type="submit" variant="primary" busy={save.busy} disabled={!edits.any}>
            {common.save}
          </Button>
        </div>
      )}
    </Form>
  );
}

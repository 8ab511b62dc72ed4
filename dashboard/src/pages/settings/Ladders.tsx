import type { LadderStepInput, SanctionKind } from "@contract";
import { useMutation } from "@/api/mutation";
import {
  SettingsCreateLadderDocument,
  SettingsLaddersDocument,
  SettingsUpdateLadderDocument,
  type SettingsLaddersQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { common, describeStep, sanctionKindNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, Disputed, optionsOf, SelectField, TextField } from "@/ui/Form";
import { combined } from "./attempts";
import { Default, EditableList, NameFields, namesOf, type Editing } from "./parts";
import { ladders, unitNames } from "./texts/moderation";
import { sectionNames, t } from "./texts/shared";

const mostSteps = 10;
const unitMinutes = { days: 1440, hours: 60, minutes: 1 };

/** A step as it is typed. */
interface Step {
  kind: SanctionKind;
  length: string;
  unit: keyof typeof unitNames;
}

const ladderKinds: SanctionKind[] = ["TIMEOUT", "BAN_ROLE", "JAIL", "BAN"];

function toDraft({ kind, minutes }: LadderStepInput): Step {
  if (minutes == null) return { kind, length: "1", unit: "forGood" };
  const unit = (["days", "hours"] as const).find((one) => minutes % unitMinutes[one] === 0) ?? "minutes";
  return { kind, length: `${minutes / unitMinutes[unit]}`, unit };
}

const toInput = ({ kind, length, unit }: Step): LadderStepInput => ({
  kind,
  minutes: unit === "forGood" ? null : Number(length) * unitMinutes[unit],
});

export function Ladders() {
  const query = useQuery(SettingsLaddersDocument, {});
  return (
    <EditableList
      title={sectionNames.ladders}
      about={ladders.about}
      add={ladders.add}
      empty={ladders.none}
      query={query}
      rows={(data) => data.ladders}
      rowKey={({ key }) => key}
      columns={[
        {
          title: t.name,
          cell: ({ name, key, builtIn, retired, reasonRequired, lifts }) => (
            <>
              <strong>{name}</strong> <code class="muted">{key}</code> {builtIn && <Badge>{ladders.builtIn}</Badge>}{" "}
              {retired && <Badge tone="warning">{ladders.retired}</Badge>}
              <p class="small muted">
                {[reasonRequired && ladders.reasonRequired, lifts && ladders.lifts].filter(Boolean).join(" · ")}
              </p>
            </>
          ),
        },
        {
          title: ladders.steps,
          cell: ({ steps, defaultSteps }) => (
            <ol class="settings-steps">
              {steps.map((step, i) => {
                const initial = defaultSteps[i];
                return (
                  <li key={i}>
                    {describeStep(step)}
                    {initial && initial.minutes !== step.minutes && (
                      <div class="small muted">{t.byDefault(describeStep(initial))}</div>
                    )}
                  </li>
                );
              })}
            </ol>
          ),
        },
      ]}
      editor={(editing) => <LadderDialog {...editing} />}
    />
  );
}

type Ladder = SettingsLaddersQuery["ladders"][number];

const newStep: Step = { kind: "TIMEOUT", length: "1", unit: "days" };

const valuesOf = (row: Ladder | undefined) => ({
  ...namesOf(row),
  reasonRequired: row?.reasonRequired ?? true,
  lifts: true,
  retired: row?.retired ?? false,
  steps: row?.steps.map(toDraft) ?? [newStep],
});

function LadderDialog({ row, onClose }: Editing<Ladder>) {
  const create = useMutation(SettingsCreateLadderDocument);
  const read = useMutation(SettingsLaddersDocument);
  const update = useMutation(SettingsUpdateLadderDocument);
  const [{ key, lifts, retired, steps, ...draft }, bind, edits] = useDraft(valuesOf(row));
  const setSteps = bind("steps").onChange;

  /** The API takes all the steps at once, so those that weren't edited are read again just before. */
  async function stepsToSend(ladder: Ladder) {
    if (!edits.has("steps")) return steps;
    const latest = (await read.run({}))?.ladders.find((one) => one.key === ladder.key);
    return latest && edits.over(valuesOf(latest))?.steps;
  }
  async function submit() {
    if (!row) return create.run({ input: { ...draft, steps: steps.map(toInput), key, lifts } }, t.saved);
    const all = await stepsToSend(row);
    return (
      all && update.run({ key: row.key, input: edits.only({ ...draft, retired, steps: all.map(toInput) }) }, t.saved)
    );
  }
  return (
    <FormDialog
      title={row ? t.edit(row.name) : ladders.add}
      onClose={onClose}
      attempt={row ? combined(read, update) : create}
      submit={common.save}
      onSubmit={submit}
    >
      <NameFields bind={bind} isNew={!row} />
      {steps.map((step, i) => (
        <StepFields
          key={i}
          number={i + 1}
          step={step}
          initial={row?.defaultSteps[i]}
          onChange={(changed) => setSteps(steps.with(i, changed))}
          onRemove={row?.builtIn || steps.length === 1 ? undefined : () => setSteps(steps.toSpliced(i, 1))}
        />
      ))}
      {!row?.builtIn && steps.length < mostSteps && (
        <div>
          <Button small icon="plus" onClick={() => setSteps([...steps, newStep])}>
            {ladders.addStep}
          </Button>
        </div>
      )}
      <Disputed {...bind("steps")} />
      <CheckField label={ladders.reasonRequired} {...bind("reasonRequired")} />
      {row ? (
        <CheckField label={ladders.retired} hint={ladders.retiredHint} {...bind("retired")} />
      ) : (
        <CheckField label={ladders.lifts} {...bind("lifts")} />
      )}
    </FormDialog>
  );
}

interface StepProps {
  number: number;
  step: Step;
  /** The default of a built-in ladder's step, whose kind is fixed. */
  initial: LadderStepInput | undefined;
  onChange: (step: Step) => void;
  onRemove: (() => void) | undefined;
}

function StepFields({ number, step, initial, onChange, onRemove }: StepProps) {
  const endless = step.unit === "forGood";
  return (
    <fieldset aria-label={ladders.step(number)}>
      <div class="step-fields">
        <SelectField
          label={ladders.step(number)}
          disabled={!!initial}
          options={ladderKinds.map((value) => ({ value, label: sanctionKindNames[value] }))}
          value={step.kind}
          onChange={(kind) => onChange({ ...step, kind })}
        />
        <TextField
          type="number"
          label={ladders.length}
          required
          min={1}
          max={1e6}
          disabled={endless}
          value={endless ? "" : step.length}
          onChange={(length) => onChange({ ...step, length })}
        />
        <SelectField
          label={ladders.unit}
          options={optionsOf(unitNames)}
          value={step.unit}
          onChange={(unit) => onChange({ ...step, unit })}
        />
        {onRemove && <Button variant="quiet" icon="close" label={ladders.dropStep(number)} onClick={onRemove} />}
      </div>
      {initial && (
        <p class="small muted">
          <Default
            of={ladders.step(number)}
            text={describeStep(initial)}
            changed={toInput(step).minutes !== initial.minutes}
            restore={() => onChange(toDraft(initial))}
          />
        </p>
      )}
    </fieldset>
  );
}

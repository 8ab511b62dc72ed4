import type { Rank, SanctionKind } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { HearingDecideDocument, VillageSpacesDocument, type HearingWholeFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { common, rankNames, sanctionKindNames } from "@/i18n/common";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, SelectField, TextField } from "@/ui/Form";
import { t } from "./texts";

const demotedTo: Rank[] = ["MEMBER", "NEWCOMER"];

export function Decide({ hearing: { id, allowed }, onClose }: { hearing: HearingWholeFragment; onClose: () => void }) {
  const spaces = useQuery(VillageSpacesDocument, {}).data?.village?.spaces ?? [];
  const [{ kind, days, rank, reason }, bind] = useDraft<{
    kind: SanctionKind | "";
    days: string;
    rank: Rank;
    reason: string;
  }>({ kind: "", days: "", rank: "MEMBER", reason: "" });
  const [spaceIDs, setSpaceIDs] = useState<string[]>([]);
  const decide = useMutation(HearingDecideDocument);
  const limits = kind === "LIMITATION";
  const timed = limits || kind === "INTERDICTION";
  const input = {
    kind: kind || null,
    reason,
    ...(timed && { days: days ? Number(days) : null, spaceIDs }),
    ...(kind === "DEMOTION" && { rank }),
  };

  return (
    <FormDialog
      title={t.decision}
      submit={t.decide}
      attempt={decide}
      onClose={onClose}
      onSubmit={() => decide.run({ id, input }, t.decided)}
    >
      <SelectField
        label={t.sanction}
        hint={kind === "BANISHMENT" ? t.banishHint : t.kindHint}
        options={[
          { value: "", label: t.noSanction },
          ...allowed.map((value) => ({ value, label: sanctionKindNames[value] })),
        ]}
        {...bind("kind")}
      />
      {timed && (
        <>
          <TextField
            label={t.days}
            type="number"
            hint={t.daysHint}
            min={limits ? 1 : 30}
            max={limits ? 365 : 92}
            {...bind("days")}
          />
          <fieldset class="stack tight">
            <legend>
              <strong>{t.spaces}</strong> <span class="small muted">{limits ? t.oneOrMore : t.noneForAll}</span>
            </legend>
            <div class="figures">
              {spaces
                .filter(({ closed }) => !closed)
                .map((space) => (
                  <CheckField
                    key={space.id}
                    label={space.purpose === "DISTRICT" ? t.district(space.name) : space.name}
                    value={spaceIDs.includes(space.id)}
                    onChange={(on) =>
                      setSpaceIDs(on ? [...spaceIDs, space.id] : spaceIDs.filter((one) => one !== space.id))
                    }
                  />
                ))}
            </div>
          </fieldset>
        </>
      )}
      {kind === "DEMOTION" && (
        <SelectField
          label={t.rank}
          options={demotedTo.map((value) => ({ value, label: rankNames[value] }))}
          {...bind("rank")}
        />
      )}
      <TextField label={common.reason} required rows={3} maxLength={1000} {...bind("reason")} />
    </FormDialog>
  );
}

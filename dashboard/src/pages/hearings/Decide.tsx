import type { Rank, SanctionKind } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { HearingDecideDocument, type HearingWholeFragment } from "@/api/operations";
import { common, rankNames, sanctionKindNames } from "@/i18n/common";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { SelectField, TextField } from "@/ui/Form";
import { Coverage, type Covered } from "./Coverage";
import { t } from "./texts";

const demotedTo: Rank[] = ["MEMBER", "NEWCOMER"];

export function Decide({ hearing, onClose }: { hearing: HearingWholeFragment; onClose: () => void }) {
  const {
    id,
    viewerPowers: { kinds, obstacles },
  } = hearing;
  const [{ kind, days, rank, reason }, bind] = useDraft<{
    kind: SanctionKind | "";
    days: string;
    rank: Rank;
    reason: string;
  }>({ kind: "", days: "", rank: "MEMBER", reason: "" });
  const [spaces, setSpaces] = useState<Covered[]>([]);
  const decide = useMutation(HearingDecideDocument);
  const limits = kind === "LIMITATION";
  const timed = limits || kind === "INTERDICTION";
  const input = {
    kind: kind || null,
    reason,
    ...(timed && { days: days ? Number(days) : null, spaceIDs: spaces.map((space) => space.id) }),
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
          ...kinds.map((value) => ({ value, label: sanctionKindNames[value] })),
        ]}
        {...bind("kind")}
      />
      {[...new Set(obstacles)].map((obstacle) => (
        <p key={obstacle} class="small muted">
          {obstacle}
        </p>
      ))}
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
          <Coverage hint={limits ? t.oneOrMore : t.noneForAll} chosen={spaces} onChange={setSpaces} />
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

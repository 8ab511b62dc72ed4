import { LogTargetNameDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSearch } from "@/app/router";
import { common } from "@/i18n/common";
import { instant } from "@/ui/FilterChip";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { MemberPicker, useMemberName } from "@/ui/MemberPicker";
import { eventKindNames } from "./kinds";
import { t } from "./texts";
import { showTarget, type Names } from "./values";

/** The reader's day that holds an instant, moved by some milliseconds. */
function dayOf(at: string | undefined, shift: number): string {
  if (!at) return "";
  const date = new Date(Date.parse(at) + shift);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part, i) => `${part}`.padStart(i ? 2 : 4, "0"))
    .join("-");
}

/** The start (00) or the end (24) of one of the reader's days. */
const edgeOf = (day: string, hour: "00" | "24") => instant(day && `${day}T${hour}:00`);

export function Filters({ names }: { names: Names }) {
  const [{ kind, actor, about, target, since, until }, setSearch] = useSearch();
  const aboutName = useMemberName(about);
  const targeted = useQuery(LogTargetNameDocument, target ? { targetID: target } : null).data?.events.edges[0]?.node;
  const kinds = optionsOf(eventKindNames).sort((a, b) => a.label.localeCompare(b.label));

  return (
    <div class="filters">
      <SelectField
        label={t.kind}
        value={kind ?? ""}
        onChange={(next) => setSearch({ kind: next })}
        options={[{ value: "", label: common.all }, ...kinds]}
      />
      <MemberPicker
        label={t.actor}
        chosen={useMemberName(actor)}
        onPick={(one) => setSearch({ actor: one?.discordID })}
      />
      <MemberPicker
        label={t.target}
        chosen={targeted ? showTarget(targeted, names) : aboutName}
        onPick={(one) => setSearch({ about: one?.discordID, target: null })}
      />
      <TextField
        label={t.from}
        type="date"
        value={dayOf(instant(since), 0)}
        onChange={(day) => setSearch({ since: edgeOf(day, "00") }, { replace: true })}
      />
      <TextField
        label={t.until}
        type="date"
        value={dayOf(instant(until), -1)}
        onChange={(day) => setSearch({ until: edgeOf(day, "24") }, { replace: true })}
      />
    </div>
  );
}

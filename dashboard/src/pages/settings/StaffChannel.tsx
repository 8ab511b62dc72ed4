import type { SettingsGeneralQuery } from "@/api/operations";
import { Notice } from "@/ui/Badge";
import { SelectField } from "@/ui/Form";
import { general } from "./texts/community";

type Channels = SettingsGeneralQuery["channels"];

/** The warning that a channel deserves as log or alert channel. */
export function riskOf({ name, hidden, readableByMembers, allowedAsLog }: Channels[number]): string | undefined {
  if (readableByMembers || !allowedAsLog) return general.risks.readable(`#${name}`);
  if (hidden) return general.risks.hidden(`#${name}`);
  if (readableByMembers === null) return general.risks.unknown(`#${name}`);
}

interface Props {
  label: string;
  hint: string;
  /** What choosing no channel means. */
  none: string;
  channels: Channels;
  value: string;
  onChange: (channelID: string) => void;
}

/** Chooses a channel in which the bot writes to staff, and warns of one that doesn't suit. */
export function StaffChannel({ none, channels, ...field }: Props) {
  const { value } = field;
  const options = channels
    .filter(({ kind }) => kind === "TEXT")
    .map(({ channelID, name }) => ({ value: channelID, label: `#${name}` }));
  const unlisted = value && !options.some((option) => option.value === value) ? [{ value, label: value }] : [];
  const chosen = channels.find(({ channelID }) => channelID === value);
  const risk = chosen && riskOf(chosen);
  return (
    <div class="stack tight">
      <SelectField {...field} options={[{ value: "", label: none }, ...unlisted, ...options]} />
      {risk && <Notice tone={chosen.readableByMembers ? "danger" : "warning"}>{risk}</Notice>}
    </div>
  );
}

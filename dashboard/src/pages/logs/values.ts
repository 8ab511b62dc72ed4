import type { SanctionKind, SettingKey } from "@contract";
import type { LogLineFragment, LogNamesQuery } from "@/api/operations";
import {
  common,
  describeStep,
  rankNames,
  resourceStatusNames,
  sanctionKindNames,
  sanctionStateNames,
  verdictNames,
} from "@/i18n/common";
import { formatMinutes, formatNumber, formatTime } from "@/i18n/format";
import { actionKindNames } from "@/pages/bot/texts";
import { stepNames } from "@/pages/hearings/names";
import { patternNames } from "@/pages/queue/texts";
import { seasonName } from "@/pages/rewards/texts";
import { liftCauseNames } from "@/pages/sanctions/texts";
import { scopeNames } from "@/pages/settings/texts/community";
import { entryKindNames } from "@/pages/settings/texts/library";
import { priorityNames } from "@/pages/settings/texts/moderation";
import { settingNames } from "@/pages/settings/texts/numbers";
import { conductNames, motionStatusNames } from "@/pages/village/names";
import { fieldNames, unshown } from "./fields";
import { importKindNames } from "./kinds";
import { t, words } from "./texts";

type Words = Partial<Record<string, string>>;

/** What the community calls the things that events give by key or by id. */
export type Names = LogNamesQuery;

/** The words for each field that holds an enum, and so never a member's text. */
const enums: Partial<Record<string, Words[]>> = {
  action: [words],
  cause: [liftCauseNames],
  conduct: [conductNames],
  field: [fieldNames],
  kind: [sanctionKindNames, entryKindNames],
  locale: [words],
  notice: [words],
  pattern: [patternNames],
  priority: [priorityNames],
  rank: [rankNames],
  readRank: [rankNames],
  scope: [scopeNames],
  state: [sanctionStateNames],
  status: [resourceStatusNames, motionStatusNames],
  step: [stepNames],
  verdict: [verdictNames],
  vote: [words],
  writeRank: [rankNames],
};

const nameOf = (key: string, all: { key: string; name: string }[]) => all.find((one) => one.key === key)?.name ?? key;

/** What an event happened to, in words. */
export function showTarget({ kind, targetName, target }: LogLineFragment, names: Names): string {
  if (target?.__typename === "Member" && target.anonymous) return common.anonymous;
  if (target?.__typename === "Case") return t.caseNumber(target.number);
  switch (kind) {
    case "FILE_IMPORTED":
      return importKindNames[targetName] ?? targetName;
    case "BOT_ERROR":
      return (actionKindNames as Words)[targetName] ?? targetName;
    case "SERVER_ERROR":
      return t.failedRequest(targetName);
    case "SEASON_CLOSED":
      return seasonName(targetName);
    case "LADDER_CHANGED":
      return nameOf(targetName, names.ladders);
    case "REPORT_CATEGORY_CHANGED":
      return nameOf(targetName, names.reportCategories);
    default:
      return targetName;
  }
}

/** One value of an event, in words. It has `before` only if it changed. */
export interface Detail {
  name: string;
  before?: string;
  value: string;
}

export function detailsOf(line: LogLineFragment, names: Names): Detail[] {
  const [before, after] = [line.before ?? {}, line.after ?? {}];
  const fields = Object.keys({ ...before, ...after }).filter((field) => !unshown.includes(field));
  return fields.map((field) => {
    const show = (value: unknown, other?: unknown) =>
      showValue(line, field, field === "articles" ? without(value, other) : value, names);
    const name = nameField(field);
    return field in before && field in after
      ? { name, before: show(before[field], after[field]), value: show(after[field], before[field]) }
      : { name, value: show(after[field] ?? before[field]) };
  });
}

/** The items of a list that the other doesn't have. */
function without(list: unknown, other: unknown): unknown {
  const others = Array.isArray(other) ? other.map((item) => JSON.stringify(item)) : [];
  return Array.isArray(list) ? list.filter((item) => !others.includes(JSON.stringify(item))) : list;
}

/** A field that isn't known keeps the API's name. */
function nameField(field: string): string {
  const setting = (settingNames as Words)[field];
  if (!setting) return fieldNames[field] ?? field;
  return field.startsWith("XP_") ? `${setting} (XP)` : setting;
}

function showValue(line: LogLineFragment, field: string, value: unknown, names: Names): string {
  if (value == null || value === "")
    return field === "minutes" && line.after?.kind !== "DEMOTION" ? common.forGood : "–";
  if (typeof value === "boolean") return value ? t.yes : t.no;
  if (typeof value === "number") return showNumber(field, value, names);
  if (typeof value === "string") return showText(line, field, value, names);
  if (Array.isArray(value)) {
    const separator = value.some((item) => typeof item === "object") ? "\n" : ", ";
    return value.map((item) => showValue(line, field, item, names)).join(separator) || "–";
  }
  if (field === "steps") return describeStep(value as { kind: SanctionKind; minutes?: number });
  const { number, title, text } = value as { number: number; title: string; text: string };
  return `${number}. ${title} · ${text}`;
}

function showNumber(field: string, value: number, { settings }: Names): string {
  if (field === "minutes") return formatMinutes(value);
  if (settings.some(({ key, max }) => key === (field as SettingKey) && max === 1)) return value ? t.yes : t.no;
  return field === "amount" ? `${formatNumber(value)} XP` : formatNumber(value);
}

function showText(line: LogLineFragment, field: string, value: string, names: Names): string {
  if (field.endsWith("At")) return formatTime(value);
  if (/channelID$/i.test(field)) {
    const channel = names.channels.find(({ channelID }) => channelID === value);
    return channel ? `#${channel.name}` : t.otherChannel;
  }
  if (field === "ladder") return nameOf(value, names.ladders);
  if (field === "category" && line.after?.case) return nameOf(value, names.reportCategories);
  const key = field === "locale" ? value.toUpperCase() : value;
  return enums[field]?.map((known) => known[key]).find(Boolean) ?? value;
}

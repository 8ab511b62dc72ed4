import { useRef, useState } from "preact/hooks";
import type { Kept } from "./kept";

interface Edit {
  value: unknown;
  /** What was saved when the edit began. */
  base: unknown;
  /** What the server has taken of it, until the saved value follows. */
  sent?: unknown;
}

type EditsByName = Partial<Record<string, Edit>>;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

function same(a: unknown, b: unknown): boolean {
  if (!isPlain(a) || !isPlain(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

/** An edit over a value that may have changed since. A list is merged row by row. Null when both changed one thing. */
function merge(base: unknown, mine: unknown, theirs: unknown): { value: unknown } | null {
  if (same(theirs, base) || same(theirs, mine)) return { value: mine };
  if (same(mine, base)) return { value: theirs };
  if (!Array.isArray(base) || !Array.isArray(mine) || !Array.isArray(theirs)) return null;
  const length = Math.max(mine.length, theirs.length);
  const rows = Array.from({ length }, (_, i) => merge(base[i], mine[i], theirs[i]));
  return rows.includes(null) ? null : { value: rows.map((row) => row!.value).filter((row) => row !== undefined) };
}

/** The saved values under the edits, the edits that still matter, and the fields that someone else changed too. */
function apply<Draft extends object>(saved: Draft, edits: EditsByName) {
  const values = { ...saved } as Record<string, unknown>;
  const left: EditsByName = {};
  const disputed: string[] = [];
  for (const [name, now] of Object.entries(values)) {
    let edit = edits[name];
    if (edit?.sent !== undefined && !same(edit.base, now)) {
      edit = same(edit.sent, edit.value) ? undefined : { value: edit.value, base: now };
    }
    if (!edit) continue;
    const merged = merge(edit.base, edit.value, now);
    const { value } = merged ?? edit;
    if (same(value, now)) continue;
    values[name] = value;
    left[name] = merged ? { ...edit, value, base: now } : edit;
    if (!merged) disputed.push(name);
  }
  return { draft: values as Draft, left, disputed };
}

/** What was edited in a form, which is all that it may send of something that exists. */
export interface Edits<Draft> {
  any: boolean;
  /** Whether some come from an earlier visit to the form. */
  resumed: boolean;
  has: (name: keyof Draft & string) => boolean;
  /** The part of an input whose fields, named as in the draft, were edited. */
  only: <Input extends { [Name in keyof Draft]?: unknown }>(input: Input) => Partial<Input>;
  /** The draft over values that were just read again, or null if they dispute an edit and the form hasn't said so. */
  over: (latest: Draft) => Draft | null;
  /** Says that the server has taken the edits. It is for a form that stays open. */
  sent: () => void;
  /** Goes back to the saved values. */
  discard: () => void;
}

/**
 * A form's values, a function that gives a field its props, and what was edited. `saved` is read at each render: a
 * field follows it until it is edited. The draft is the same object for as long as its values are. With `kept`, the
 * edits outlast the form until they are discarded.
 */
export function useDraft<Draft extends object>(saved: Draft, kept?: Kept) {
  const [found, setFound] = useState(() => kept?.read() ?? {});
  const held = useRef<EditsByName>(found);
  const [, redraw] = useState({});
  const { draft: values, left, disputed } = apply(saved, held.current);
  held.current = left;
  const stable = useRef(values);
  if (!same(stable.current, values)) stable.current = values;
  const draft = stable.current;

  function hold(edits: EditsByName) {
    held.current = edits;
    kept?.write(apply(saved, edits).left);
    redraw({});
  }
  const change = (changes: EditsByName) => hold({ ...held.current, ...changes });
  const bind = <Name extends keyof Draft & string>(name: Name) => ({
    name,
    value: draft[name],
    onChange: (value: Draft[Name]) => change({ [name]: { base: saved[name], ...left[name], value } }),
    takeTheirs: disputed.includes(name) ? () => change({ [name]: undefined }) : undefined,
  });
  const has = (name: string) =>
    !!left[name] && (left[name].sent === undefined || !same(left[name].sent, left[name].value));
  const edits: Edits<Draft> = {
    any: Object.keys(left).some(has),
    resumed: Object.keys(found).some(has),
    has,
    only: (input) => Object.fromEntries(Object.entries(input).filter(([name]) => has(name))) as Partial<typeof input>,
    over(latest) {
      const merged = apply(latest, left);
      return merged.disputed.every((name) => disputed.includes(name)) ? merged.draft : null;
    },
    sent() {
      for (const [name, edit] of Object.entries(left)) {
        const now = held.current[name];
        if (edit && now) change({ [name]: { value: now.value, base: saved[name as keyof Draft], sent: edit.value } });
      }
    },
    discard() {
      setFound({});
      hold({});
    },
  };
  return [draft, bind, edits] as const;
}

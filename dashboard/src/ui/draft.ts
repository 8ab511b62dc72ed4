import { useState } from "preact/hooks";

/** A form's values, and a function that gives a field its `name`, `value` and `onChange`. */
export function useDraft<Draft extends object>(initial: Draft) {
  const [draft, setDraft] = useState(initial);
  const bind = <Name extends keyof Draft & string>(name: Name) => ({
    name,
    value: draft[name],
    onChange: (value: Draft[Name]) => setDraft((old) => ({ ...old, [name]: value })),
  });
  return [draft, bind] as const;
}

import { createContext, type ComponentChildren } from "preact";
import { useContext, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ApiError } from "@/api/client";
import type { Attempt } from "@/api/mutation";
import { Notice } from "./Badge";
import { forms } from "./texts";

const FieldError = createContext<ApiError | undefined>(undefined);

/** A form. A refusal is shown under the field whose `name` it gives, or else at the top, and scrolled to. */
export function Form({
  attempt,
  onSubmit,
  children,
}: {
  attempt?: Attempt;
  onSubmit: () => unknown;
  children: ComponentChildren;
}) {
  const form = useRef<HTMLFormElement>(null);
  const error = attempt?.error;
  const [unplaced, setUnplaced] = useState<ApiError>();

  useLayoutEffect(() => {
    const field = form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    field?.focus({ preventScroll: true });
    (field?.closest(".field") ?? field)?.scrollIntoView({ block: "center" });
    setUnplaced(field ? undefined : error);
  }, [error]);
  useLayoutEffect(() => {
    if (unplaced) form.current?.firstElementChild?.scrollIntoView({ block: "center" });
  }, [unplaced]);

  return (
    <form
      ref={form}
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!attempt?.busy) onSubmit();
      }}
    >
      {unplaced && <Notice tone="danger">{unplaced.message}</Notice>}
      <FieldError.Provider value={error}>{children}</FieldError.Provider>
    </form>
  );
}

interface FieldProps {
  label: string;
  /** The input's name in the API. */
  name?: string;
  hint?: ComponentChildren;
  /** Given by a draft when someone else has changed what is being edited here. */
  takeTheirs?: () => void;
}

/** Says that someone else has changed an edited field, and offers their version. A draft's `bind` gives its props. */
export function Disputed({ takeTheirs }: Pick<FieldProps, "takeTheirs">) {
  if (!takeTheirs) return null;
  return (
    <Notice tone="warning">
      {forms.disputed}{" "}
      <button type="button" class="link-button" onClick={takeTheirs}>
        {forms.takeTheirs}
      </button>
    </Notice>
  );
}

interface ControlProps {
  id: string;
  name: string | undefined;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

/** A label, a hint and an error around any control, which takes the props that it is given. */
export function Field({
  label,
  name,
  hint,
  takeTheirs,
  children,
}: FieldProps & { children: (control: ControlProps) => ComponentChildren }) {
  const id = useId();
  const error = useContext(FieldError);
  const message = name && error?.field === name ? error.message : undefined;
  const note = message ?? hint;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({
        id,
        name,
        "aria-invalid": message ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} class={message ? "small negative" : "small muted"}>
          {note}
        </p>
      )}
      <Disputed takeTheirs={takeTheirs} />
    </div>
  );
}

interface Controlled<Value> extends FieldProps {
  value: Value;
  onChange: (value: Value) => void;
  required?: boolean;
  disabled?: boolean;
}

type TextProps = Controlled<string> & {
  type?: "text" | "email" | "search" | "number" | "date";
  /** Makes it a text area. */
  rows?: number;
  placeholder?: string;
  maxLength?: number;
  min?: number | string;
  max?: number | string;
  list?: string;
  autofocus?: boolean;
};

export function TextField({ label, name, hint, takeTheirs, onChange, rows, type = "text", ...rest }: TextProps) {
  const onInput = (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value);
  return (
    <Field label={label} name={name} hint={hint} takeTheirs={takeTheirs}>
      {(control) =>
        rows ? (
          <textarea {...control} {...rest} rows={rows} onInput={onInput} />
        ) : (
          <input {...control} {...rest} type={type} onInput={onInput} />
        )
      }
    </Field>
  );
}

export interface Option<Value> {
  value: Value;
  label: string;
}

/** The options of a select, from the names of an enum's values. */
export function optionsOf<Value extends string>(names: Record<Value, string>): Option<Value>[] {
  return (Object.keys(names) as Value[]).map((value) => ({ value, label: names[value] }));
}

export function SelectField<Value extends string>({
  label,
  name,
  hint,
  takeTheirs,
  onChange,
  options,
  ...rest
}: Controlled<Value> & { options: Option<NoInfer<Value>>[] }) {
  return (
    <Field label={label} name={name} hint={hint} takeTheirs={takeTheirs}>
      {(control) => (
        <select {...control} {...rest} onChange={(event) => onChange(event.currentTarget.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField({ label, name, hint, value, onChange, disabled }: Controlled<boolean>) {
  return (
    <label class="check">
      <input
        type="checkbox"
        name={name}
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>
        {label} {hint && <span class="small muted">{hint}</span>}
      </span>
    </label>
  );
}

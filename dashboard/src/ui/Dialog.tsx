import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Attempt } from "@/api/mutation";
import { common } from "@/i18n/common";
import { Button } from "./Button";
import { Form } from "./Form";

interface Props {
  title: string;
  onClose: () => void;
  children?: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);

  return (
    <dialog ref={dialog} class="card" aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
      <Button class="dialog-close" variant="quiet" icon="close" label={common.close} onClick={onClose} />
    </dialog>
  );
}

interface FormProps extends Props {
  attempt: Attempt;
  /** The text of the button that confirms. */
  submit: string;
  danger?: boolean;
  /** For when the form is known to lead to a refusal. */
  disabled?: boolean;
  /** The dialog closes when this resolves to something, as a mutation's `run` does when it succeeds. */
  onSubmit: () => Promise<unknown>;
}

/** A dialog that asks before a mutation. */
export function FormDialog({ title, onClose, attempt, submit, danger, disabled, onSubmit, children }: FormProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form attempt={attempt} onSubmit={async () => (await onSubmit()) && onClose()}>
        {children}
        <div class="row end">
          <Button onClick={onClose}>{common.cancel}</Button>
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={attempt.busy} disabled={disabled}>
            {submit}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

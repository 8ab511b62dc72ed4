import { createStore, useStore } from "@/app/store";
import { common } from "@/i18n/common";
import type { Tone } from "./Badge";
import { Button } from "./Button";

interface Toast {
  id: number;
  message: string;
  tone: Tone;
}

const toasts = createStore<Toast[]>([]);
let lastID = 0;

const dismiss = (id: number) => toasts.set(toasts.get().filter((one) => one.id !== id));

/** Says for a few seconds what has just happened. */
export function toast(message: string, tone: Tone = "success") {
  const id = ++lastID;
  toasts.set([...toasts.get().slice(-2), { id, message, tone }]);
  setTimeout(() => dismiss(id), tone === "success" ? 5000 : 12_000);
}

export function Toasts() {
  return (
    <div class="toasts" role="status" aria-atomic="false">
      {useStore(toasts).map(({ id, message, tone }) => (
        <div key={id} class={`toast tone-${tone}`}>
          <span>{message}</span>
          <Button variant="quiet" small icon="close" label={common.close} onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}

import { useEffect, useRef } from "preact/hooks";
import { createPreference, useStore } from "@/app/store";
import { CheckField } from "@/ui/Form";
import { t } from "./texts";

/** Keys that act alone get in the way of speech input and screen readers, so they can be turned off. */
const enabled = createPreference("shortcuts", ["on", "off"], "on");

/** The key's name. Digits go by position, since AZERTY needs Shift for them. Only "send" works while typing. */
function nameOf(event: KeyboardEvent): string | undefined {
  if (event.ctrlKey || event.metaKey) return event.key === "Enter" && !event.repeat ? "send" : undefined;
  const typing =
    event.target instanceof Element &&
    event.target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
  if (typing || event.altKey || enabled.get() === "off") return undefined;
  return /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase();
}

export function useShortcuts(actions: Partial<Record<string, () => void>>) {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const act = latest.current[nameOf(event) ?? ""];
      if (!act) return;
      event.preventDefault();
      act();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}

export function ShortcutHelp() {
  const on = useStore(enabled) === "on";
  return (
    <div class="queue-keys row small muted">
      <CheckField label={t.shortcuts} value={on} onChange={(next) => enabled.set(next ? "on" : "off")} />
      {on && (
        <>
          <span>
            <kbd>J</kbd> <kbd>K</kbd> {t.keys.move}
          </span>
          <span>
            <kbd>1</kbd>–<kbd>4</kbd> {t.keys.choose}
          </span>
          <span>
            <kbd>R</kbd> {t.keys.write}
          </span>
        </>
      )}
      <span>
        <kbd>Ctrl</kbd> <kbd>↵</kbd> {t.keys.send}
      </span>
    </div>
  );
}

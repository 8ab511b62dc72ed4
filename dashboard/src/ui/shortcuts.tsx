import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { createPreference, useStore } from "@/app/store";
import { CheckField } from "./Form";
import { keyboard } from "./texts";

/** Keys that act alone get in the way of speech input and screen readers, so they can be turned off. */
const enabled = createPreference("shortcuts", ["on", "off"], "on");

/** The key's name. Digits go by position, since AZERTY needs Shift for them. Only "send" works while typing. */
function nameOf(event: KeyboardEvent): string | undefined {
  if (event.ctrlKey || event.metaKey) return event.key === "Enter" && !event.repeat ? "send" : undefined;
  const typing =
    event.target instanceof Element &&
    event.target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
  if (typing || event.altKey || enabled.get() === "off") return undefined;
  if (event.key === "/") return "/"; // some keyboards have it on a digit's key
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

export const useSingleKeys = () => useStore(enabled) === "on";

/** The switch of the single keys of every page, followed by this page's keys. */
export function ShortcutHelp({ children }: { children: ComponentChildren }) {
  return (
    <div class="shortcuts row small muted">
      <CheckField
        label={keyboard.shortcuts}
        value={useSingleKeys()}
        onChange={(on) => enabled.set(on ? "on" : "off")}
      />
      {children}
    </div>
  );
}

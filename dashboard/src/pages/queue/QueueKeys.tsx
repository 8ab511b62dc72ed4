import { ShortcutHelp, useSingleKeys } from "@/ui/shortcuts";
import { t } from "./texts";

export function QueueKeys() {
  const on = useSingleKeys();
  return (
    <ShortcutHelp>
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
    </ShortcutHelp>
  );
}

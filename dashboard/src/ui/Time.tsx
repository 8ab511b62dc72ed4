import { createStore, useStore } from "@/app/store";
import { formatRelative, formatTime } from "@/i18n/format";

const ticks = createStore(0);
setInterval(() => ticks.set(ticks.get() + 1), 30_000);

/** "3 hours ago", kept current, with the exact time on hover. */
export function Time({ at }: { at: string }) {
  useStore(ticks);
  return (
    <time dateTime={at} title={formatTime(at)}>
      {formatRelative(at, Date.now())}
    </time>
  );
}

import type { ChangeKind } from "@contract";
import { useRef } from "preact/hooks";
import type { ApiError } from "@/api/client";
import { ChangedDocument } from "@/api/operations";
import { refreshQuietly } from "@/api/query";
import { useSubscription } from "@/api/socket";

/** What every page shows: the viewer's rank, and names. */
const always: ChangeKind[] = ["SETTINGS", "MEMBERS"];

/** What else the pages under each path show. A path that isn't listed follows every change. */
const shown: Partial<Record<string, ChangeKind[]>> = {
  queue: ["CASES", "SANCTIONS"],
  sanctions: ["SANCTIONS"],
  logs: [], // it has a stream of its own
  members: ["REWARDS", "SANCTIONS", "HEARINGS", "CASES", "LIBRARY"],
  library: ["LIBRARY"],
  quests: ["REWARDS"],
  leaderboard: ["REWARDS"],
  village: ["VILLAGE", "COUNCIL"],
  hearings: ["HEARINGS", "SANCTIONS", "VILLAGE", "COUNCIL"],
  "my-sanctions": ["SANCTIONS"],
  "my-data": ["SANCTIONS", "CASES", "HEARINGS"],
  settings: ["LIBRARY", "REWARDS", "VILLAGE"],
  bot: ["ACTIONS"],
};

const pause = (ms: number) => new Promise((resume) => setTimeout(resume, ms));

function visible(): Promise<unknown> | undefined {
  if (document.hidden) return new Promise((resume) => addEventListener("visibilitychange", resume, { once: true }));
}

/**
 * Keeps the page at `path` current: its queries are read again when the server says that something it shows has changed.
 * However busy the community, a page rests at least twice as long as it reads, and a hidden tab reads nothing.
 * Returns why the server's news has stopped, if it has.
 */
export function useLivePage(path: string, ready: boolean): ApiError | undefined {
  const state = useRef({ stale: false, reading: false }).current;
  const kinds = shown[path.split("/")[0] ?? ""];

  async function catchUp() {
    state.stale = true;
    if (state.reading) return;
    state.reading = true;
    while (state.stale) {
      await visible();
      state.stale = false;
      const start = performance.now();
      await refreshQuietly();
      await pause(Math.max(800, 2 * (performance.now() - start)));
    }
    state.reading = false;
  }

  return useSubscription(ChangedDocument, ready ? {} : null, ({ changed }) => {
    if (changed.some((kind) => !kinds || kinds.includes(kind) || always.includes(kind))) void catchUp();
  });
}

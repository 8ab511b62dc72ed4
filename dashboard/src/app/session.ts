import type { Rank } from "@contract";
import { createContext, type FunctionComponent } from "preact";
import { useContext, useEffect } from "preact/hooks";
import { denials } from "@/api/client";
import type { LiveStatsSubscription, MemberRefFragment } from "@/api/operations";
import { createStore } from "./store";

const ranks: Rank[] = ["VISITOR", "NEWCOMER", "MEMBER", "MODERATOR", "ADMIN", "OWNER"];

export function atLeast(rank: Rank, lowest: Rank): boolean {
  return ranks.indexOf(rank) >= ranks.indexOf(lowest);
}

/** Who is looking, in the community that the address names. The server checks every right again. */
export interface Session {
  guildID: string;
  communityName: string;
  isVillage: boolean;
  discordID: string;
  member: MemberRefFragment | null;
  rank: Rank;
  isMember: boolean;
  isStaff: boolean;
  isAdmin: boolean;
  maySanction: boolean;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

/** What takes the place of every page, once an act has ended the session and has a last thing to say. */
export const farewell = createStore<FunctionComponent | null>(null);

export type Stats = LiveStatsSubscription["stats"];

export const StatsContext = createContext<Stats | undefined>(undefined);

/** The live figures; undefined until they arrive, and for anyone but staff. */
export function useStats(): Stats | undefined {
  return useContext(StatsContext);
}

/** Calls `reload` when rights may have changed: after a refusal, and on coming back to the window. */
export function useRecheck(reload: () => void) {
  useEffect(() => {
    let last = 0;
    let timer: number | undefined;
    // Spaced out, because the check can itself be refused.
    const recheck = () => {
      timer ??= window.setTimeout(
        () => {
          [last, timer] = [Date.now(), undefined];
          reload();
        },
        Math.max(0, last + 3000 - Date.now()),
      );
    };
    const unwatch = denials.watch(recheck);
    addEventListener("focus", recheck);
    return () => {
      unwatch();
      clearTimeout(timer);
      removeEventListener("focus", recheck);
    };
  }, [reload]);
}

import type { LibraryCardFragment } from "@/api/operations";
import { atLeast, type Session } from "@/app/session";

export const stands = ({ status }: LibraryCardFragment) => status === "ACTIVE" || status === "OBSOLETE";

/** Whether the viewer may vote on a resource. */
export const takesPart = (session: Session, resource: LibraryCardFragment) =>
  stands(resource) && (session.isMember || atLeast(session.rank, resource.category.writeRank));

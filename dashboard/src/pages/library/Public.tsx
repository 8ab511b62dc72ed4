import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { LibraryCategoriesDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { LazyPage } from "@/app/LazyPage";
import { Preferences } from "@/app/Preferences";
import { match, useAddress } from "@/app/router";
import { routes } from "@/app/routes";
import { SessionContext, type Session } from "@/app/session";
import { t as app } from "@/app/texts";
import { Button } from "@/ui/Button";
import { Logo } from "@/ui/Icon";
import { Loading } from "@/ui/States";
import { t } from "./texts";

const visitor = (guildID: string): Session => ({
  guildID,
  communityName: "",
  isVillage: false,
  discordID: "",
  member: null,
  rank: "VISITOR",
  isMember: false,
  isStaff: false,
  isAdmin: false,
  maySanction: false,
});

/** The public categories, for someone from outside the community. On any other page, or with none, it shows `gate`. */
export function PublicLibrary({ guildID, gate }: { guildID: string; gate: ComponentChildren }) {
  const path = useAddress().pathname.split("/").slice(3).join("/") || "library";
  const session = visitor(guildID);
  const route = routes.find((one) => match(one.path, path));
  const wanted = route?.path.startsWith("library") && route.allow(session);
  const { data, error } = useQuery(LibraryCategoriesDocument, wanted ? {} : null);
  const [signingIn, setSigningIn] = useState(false);

  if (!route || !wanted || error || signingIn) return <>{gate}</>;
  if (!data)
    return (
      <main class="gate">
        <Loading />
      </main>
    );
  return (
    <SessionContext.Provider value={session}>
      <div class="public stack">
        <header class="card row spread">
          <p class="brand">
            <Logo /> Ruche
          </p>
          <p class="small muted">{t.publicPart}</p>
          <div class="row">
            <Preferences />
            <Button variant="primary" onClick={() => setSigningIn(true)}>
              {app.signIn}
            </Button>
          </div>
        </header>
        <main>
          <LazyPage key={path} load={route.load} params={match(route.path, path)!} />
        </main>
      </div>
    </SessionContext.Provider>
  );
}

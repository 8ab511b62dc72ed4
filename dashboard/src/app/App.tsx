import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { SignedInDocument } from "@/api/operations";
import { refresh, useQuery } from "@/api/query";
import { language } from "@/i18n/texts";
import { PublicLibrary } from "@/pages/library/Public";
import { Failure, Loading } from "@/ui/States";
import { Toasts } from "@/ui/Toast";
import { Community } from "./Community";
import { CommunityPicker, RedeemLink, SignIn } from "./Gate";
import { LazyPage, Redirect } from "./LazyPage";
import { currentGuild, useAddress } from "./router";
import { standalone } from "./routes";
import { farewell, useRecheck } from "./session";
import { useStore } from "./store";

export function App() {
  const lang = useStore(language);
  const { pathname, hash } = useAddress();
  const load = standalone[pathname];
  const Farewell = useStore(farewell);
  useEffect(() => void (document.documentElement.lang = lang), [lang]);
  useEffect(() => language.watch(refresh), []);

  return (
    <div>
      {Farewell ? (
        <Farewell />
      ) : load ? (
        <LazyPage key={pathname} load={load} params={{}} />
      ) : pathname === "/login" && hash ? (
        <RedeemLink key={hash} />
      ) : (
        <Account />
      )}
      <Toasts />
    </div>
  );
}

/** Signs in, then settles on a community. */
function Account() {
  const { searchParams } = useAddress();
  const { data, error, reload } = useQuery(SignedInDocument, {});
  useRecheck(reload);

  if (!data) return <main class="gate">{error ? <Failure error={error} retry={reload} /> : <Loading />}</main>;
  const guildID = currentGuild();
  const outside = (gate: VNode) => (guildID ? <PublicLibrary key={guildID} guildID={guildID} gate={gate} /> : gate);
  if (!data.account) return outside(<SignIn discord={data.server.discordSignIn} />);

  const { memberships } = data.account;
  const membership = memberships.find((one) => one.guildID === guildID);
  // Nothing that one person typed stays on screen once another has signed in from another tab.
  if (membership)
    return <Community key={`${guildID} ${data.account.discordID}`} account={data.account} membership={membership} />;

  const asked = memberships.find((one) => one.guildID === searchParams.get("community"));
  const only = asked ?? (memberships.length === 1 ? memberships[0] : undefined);
  if (only && !guildID) return <Redirect href={`/c/${only.guildID}/`} />;
  return outside(<CommunityPicker memberships={memberships} />);
}

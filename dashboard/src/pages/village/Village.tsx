import { VillageWriteRefusalDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { pageNames, t as app } from "@/app/texts";
import { Notice } from "@/ui/Badge";
import { optionsOf } from "@/ui/Form";
import { Page, Tabs } from "@/ui/Page";
import { Empty } from "@/ui/States";
import { Barred } from "./barred";
import { Code } from "./Code";
import { Council } from "./Council";
import { Houses } from "./Houses";
import { Spaces } from "./Spaces";
import { Sponsor } from "./Sponsor";
import { sectionNames, t } from "./texts";
import "./village.css";

const sections = { code: Code, spaces: Spaces, houses: Houses, council: Council };

export default function Village({ params: { section = "code" } }: PageProps) {
  const { rank, isMember } = useSession();
  const refusal = useQuery(VillageWriteRefusalDocument, {}).data?.village?.writeRefusal;
  const allowed = { code: true, spaces: true, houses: rank !== "VISITOR", council: isMember };
  const tabs = optionsOf(sectionNames)
    .filter(({ value }) => allowed[value])
    .map(({ value, label }) => ({
      name: label,
      href: to(`village/${value}`),
      current: value === section,
      Section: sections[value],
    }));
  const shown = tabs.find(({ current }) => current);
  return (
    <Page title={pageNames.village} subtitle={t.subtitle} actions={isMember && !refusal && <Sponsor />}>
      <Tabs label={t.sections} tabs={tabs} />
      {refusal && <Notice tone="warning">{refusal}</Notice>}
      {shown ? (
        <Barred.Provider value={!!refusal}>
          <shown.Section />
        </Barred.Provider>
      ) : (
        <Empty icon="lock" title={section in sections ? app.forbiddenHint : app.notFoundHint} />
      )}
    </Page>
  );
}

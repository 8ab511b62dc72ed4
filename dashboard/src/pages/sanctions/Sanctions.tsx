import type { SanctionKind, SanctionState } from "@contract";
import { useState } from "preact/hooks";
import { SanctionLaddersDocument, SanctionListDocument, type SanctionRowFragment } from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { to, useSearch } from "@/app/router";
import { pageNames } from "@/app/texts";
import { common, sanctionKindNames, sanctionStateNames } from "@/i18n/common";
import { SanctionsCounted } from "@/pages/overview/CountNotes";
import { Button } from "@/ui/Button";
import { instant, SinceChip } from "@/ui/FilterChip";
import { optionsOf, SelectField } from "@/ui/Form";
import { MemberPicker, useMemberName } from "@/ui/MemberPicker";
import { Page, Tabs } from "@/ui/Page";
import { Loaded, PagedList } from "@/ui/States";
import { GiveDialog, type Ladders } from "./GiveDialog";
import { LiftDialog } from "./LiftDialog";
import { SanctionTable } from "./SanctionTable";
import { Summary } from "./Summary";
import { t } from "./texts";
import { Warned } from "./Warned";

export default function Sanctions() {
  const [search, setSearch] = useSearch();
  const query = useQuery(SanctionLaddersDocument, {});
  const warned = search.view === "warned";

  return (
    <Page
      title={pageNames.sanctions}
      subtitle={t.subtitle}
      actions={
        <Button variant="primary" icon="plus" onClick={() => setSearch({ give: 1 }, { replace: true })}>
          {t.give}
        </Button>
      }
    >
      <Summary />
      <Loaded query={query}>
        {({ ladders }) => (
          <div class="card stack">
            <div class="row spread">
              <Tabs
                label={t.views}
                tabs={[
                  { name: t.history, href: to("sanctions"), current: !warned },
                  { name: t.warned, href: to("sanctions", { view: "warned" }), current: warned },
                ]}
              />
              <SinceChip />
            </div>
            {warned ? <Warned ladders={ladders} /> : <History ladders={ladders} />}
            {search.give && (
              <GiveDialog
                ladders={ladders}
                member={search.member}
                onClose={() => setSearch({ give: null }, { replace: true })}
              />
            )}
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function History({ ladders }: { ladders: Ladders }) {
  const [{ member, ladder, kind, state, since }, setSearch] = useSearch();
  const where = {
    discordID: member,
    ladder,
    kind: kind as SanctionKind | undefined,
    since: instant(since),
    ...(state === "running" ? { running: true } : { state: state as SanctionState | undefined }),
  };
  const list = usePaged(SanctionListDocument, { where }, (data) => data.sanctions);
  const [lifting, setLifting] = useState<SanctionRowFragment>();
  const select = (label: string, param: string, value: string | undefined, names: Record<string, string>) => (
    <SelectField
      label={label}
      value={value ?? ""}
      onChange={(next) => setSearch({ [param]: next })}
      options={[{ value: "", label: common.all }, ...optionsOf(names)]}
    />
  );

  return (
    <>
      <div class="filters">
        <MemberPicker
          label={common.member}
          chosen={useMemberName(member)}
          onPick={(one) => setSearch({ member: one?.discordID })}
        />
        {select(t.ladder, "ladder", ladder, Object.fromEntries(ladders.map(({ key, name }) => [key, name])))}
        {select(t.kind, "kind", kind, sanctionKindNames)}
        {select(t.state, "state", state, { running: t.notYetOver, ...sanctionStateNames })}
      </div>
      <SanctionsCounted listed={list.data?.total} />
      <PagedList list={list} empty={t.none}>
        {(rows) => <SanctionTable sanctions={rows} onLift={setLifting} />}
      </PagedList>
      {lifting && <LiftDialog sanction={lifting} onClose={() => setLifting(undefined)} />}
    </>
  );
}

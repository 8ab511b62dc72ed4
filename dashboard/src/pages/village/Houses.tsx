import type { Access } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  VillageGuestsDocument,
  VillageHousesDocument,
  VillageKnockDocument,
  VillageOpenHouseDocument,
  VillageOwnHouseDocument,
  VillageSetGuestDocument,
  VillageUpdateSpaceDocument,
  type VillageHouseFragment,
} from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { useSearch } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDebounced } from "@/ui/debounce";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { MemberPicker, type Picked } from "@/ui/MemberPicker";
import { Card } from "@/ui/Page";
import { Loaded, PagedList } from "@/ui/States";
import { useBarred } from "./barred";
import { GiveUp } from "./GiveUp";
import { accessNames } from "./names";
import { AccessBadge } from "./Spaces";
import { houses, sectionNames, t } from "./texts";

export function Houses() {
  const { isMember } = useSession();
  const barred = useBarred();
  const [{ q: search = "" }, setSearch] = useSearch();
  const [name, setName] = useState("");
  const list = usePaged(VillageHousesDocument, { search: useDebounced(search) || null }, (data) => data.houses);
  const { viewer, village } = useQuery(VillageOwnHouseDocument, {}).data ?? {};
  const open = useMutation(VillageOpenHouseDocument);
  const own = viewer?.member?.house;
  const refusal = village?.openHouseRefusal;
  // The viewer's house comes first, on whichever page it is.
  const ordered = (rows: VillageHouseFragment[]) =>
    own && !search ? [own, ...rows.filter(({ id }) => id !== own.id)] : rows;

  return (
    <Card
      title={sectionNames.houses}
      subtitle={houses.about}
      actions={
        village &&
        !refusal && (
          <DialogButton
            variant="primary"
            icon="home"
            dialog={(onClose) => (
              <FormDialog
                title={houses.open}
                submit={houses.open}
                attempt={open}
                onClose={onClose}
                onSubmit={() => open.run({ name }, houses.opened)}
              >
                <TextField label={t.name} name="name" required maxLength={100} value={name} onChange={setName} />
              </FormDialog>
            )}
          >
            {houses.open}
          </DialogButton>
        )
      }
    >
      {isMember && !own && !barred && refusal && <p class="muted">{refusal}</p>}
      <div class="filters">
        <TextField
          label={houses.search}
          type="search"
          value={search}
          onChange={(q) => setSearch({ q }, { replace: true })}
        />
      </div>
      <PagedList list={list} empty={houses.none}>
        {(rows) => (
          <ul class="rows">
            {ordered(rows).map((house) => (
              <House key={house.id} house={house} />
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}

function House({ house }: { house: VillageHouseFragment }) {
  const { discordID, guildID, isStaff } = useSession();
  const { id, name, open, host, channelID, viewerAccess, knockRefusal } = house;
  const barred = useBarred();
  const keeper = isStaff || host?.discordID === discordID;
  const knock = useMutation(VillageKnockDocument, { toastErrors: true });
  const update = useMutation(VillageUpdateSpaceDocument, { toastErrors: true });
  return (
    <li class="stack tight">
      <div class="row spread">
        <div class="row">
          <h3 class="prose">{name}</h3> <MemberLink member={host} />
          <Badge tone={open ? "success" : "neutral"}>{open ? houses.toAll : houses.private}</Badge>
        </div>
        <div class="row">
          {!knockRefusal && (
            <Button small busy={knock.busy} onClick={() => knock.run({ id }, houses.knocked)}>
              {houses.knock}
            </Button>
          )}
          {viewerAccess === "NONE"
            ? knockRefusal && !barred && !open && !keeper && <span class="small muted">{knockRefusal}</span>
            : channelID && (
                <a
                  class="small"
                  href={`https://discord.com/channels/${guildID}/${channelID}`}
                  target="_blank"
                  rel="noreferrer"
                >
                  {houses.visit}
                </a>
              )}
          {keeper && !barred && (
            <>
              {!open && (
                <DialogButton small icon="plus" dialog={(onClose) => <Invite id={id} onClose={onClose} />}>
                  {houses.invite}
                </DialogButton>
              )}
              <Button small busy={update.busy} onClick={() => update.run({ id, input: { open: !open } }, t.saved)}>
                {open ? houses.shut : houses.openUp}
              </Button>
              <GiveUp space={house} />
            </>
          )}
        </div>
      </div>
      {keeper && <Guests id={id} fixed={open || barred} />}
    </li>
  );
}

/** They are `fixed` when the viewer can't change what they may do, as in a house that is open to all. */
function Guests({ id, fixed }: { id: string; fixed: boolean }) {
  const set = useMutation(VillageSetGuestDocument, { toastErrors: true });
  return (
    <Loaded query={useQuery(VillageGuestsDocument, { id })}>
      {({ node }) =>
        node?.__typename === "Space" &&
        node.guests.map(({ member, access }) => {
          const choices: Record<Access, string> = {
            READ: houses.letRead,
            WRITE: houses.letWrite,
            NONE: access === "NONE" ? houses.turnAway : houses.showOut,
          };
          return (
            <div key={member.id} class="quote row spread" role="group" aria-label={member.name}>
              <div class="row">
                <MemberLink member={member} />
                {access === "NONE" ? <Badge tone="honey">{houses.atDoor}</Badge> : <AccessBadge access={access} />}
              </div>
              <div class="row">
                {optionsOf(choices)
                  .filter(
                    ({ value }) => !fixed && (value === "NONE" || (value !== access && member.rank !== "VISITOR")),
                  )
                  .map(({ value, label }) => (
                    <Button
                      key={value}
                      small
                      busy={set.busy}
                      onClick={() => set.run({ id, discordID: member.discordID, access: value }, t.saved)}
                    >
                      {label}
                    </Button>
                  ))}
              </div>
            </div>
          );
        })
      }
    </Loaded>
  );
}

function Invite({ id, onClose }: { id: string; onClose: () => void }) {
  const [guest, setGuest] = useState<Picked | null>(null);
  const [access, setAccess] = useState<Access>("WRITE");
  const set = useMutation(VillageSetGuestDocument);
  return (
    <FormDialog
      title={houses.invite}
      submit={houses.invite}
      attempt={set}
      onClose={onClose}
      onSubmit={async () => guest && set.run({ id, discordID: guest.discordID, access }, t.saved)}
    >
      <MemberPicker label={common.member} name="discordID" required chosen={guest?.name ?? ""} onPick={setGuest} />
      <SelectField
        label={houses.access}
        options={optionsOf(accessNames).filter(({ value }) => value !== "NONE")}
        value={access}
        onChange={setAccess}
      />
    </FormDialog>
  );
}

import type { Access, District, Rank } from "@contract";
import { useMutation } from "@/api/mutation";
import {
  VillageChannelsDocument,
  VillageCreateSpaceDocument,
  VillageSpacesDocument,
  VillageUpdateSpaceDocument,
  type VillageSpaceFragment as Space,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { atLeast, useSession } from "@/app/session";
import { common, rankNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { useDraft } from "@/ui/draft";
import { optionsOf, SelectField, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Table, type Column } from "@/ui/Table";
import { GiveUp } from "./GiveUp";
import { accessNames, districtNames } from "./names";
import { sectionNames, spaces, t } from "./texts";

/** Staff write everywhere, so the ranks above are one with the last. */
const ranks: Rank[] = ["VISITOR", "NEWCOMER", "MEMBER", "MODERATOR"];
const nameOf = (rank: Rank) => (rank === "MODERATOR" ? spaces.staff : rankNames[rank]);

function accessOf(rank: Rank, { readRank, writeRank }: Space): Access {
  if (rank === "MODERATOR" || atLeast(rank, writeRank)) return "WRITE";
  return atLeast(rank, readRank) ? "READ" : "NONE";
}

export function AccessBadge({ access }: { access: Access }) {
  if (access === "NONE") return <span class="small muted">{accessNames.NONE}</span>;
  return <Badge tone={access === "WRITE" ? "success" : "info"}>{accessNames[access]}</Badge>;
}

export function Spaces() {
  const { isAdmin, isStaff, rank } = useSession();
  const query = useQuery(VillageSpacesDocument, {});
  const all = query.data?.village?.spaces ?? [];
  const columns: Column<Space>[] = [
    {
      title: spaces.space,
      cell: (row) => (
        <>
          <strong>{row.name}</strong>
          {isStaff && !row.channelID && <p class="small muted">{spaces.noChannel}</p>}
        </>
      ),
    },
    ...ranks.map((one) => ({ title: nameOf(one), cell: (row: Space) => <AccessBadge access={accessOf(one, row)} /> })),
  ];
  if (!isStaff) columns.push({ title: spaces.you, cell: (row) => <AccessBadge access={row.viewerAccess} /> });
  if (isAdmin)
    columns.push({
      title: t.actions,
      end: true,
      cell: (row) => (
        <div class="row end">
          {row.purpose === "ROOM" && <GiveUp space={row} />}
          <DialogButton
            small
            icon="edit"
            label={t.editOf(row.name)}
            dialog={(onClose) => <Editor space={row} all={all} onClose={onClose} />}
          />
        </div>
      ),
    });

  return (
    <Card
      title={spaces.title}
      subtitle={spaces.about}
      actions={
        isAdmin && (
          <DialogButton variant="primary" icon="plus" dialog={(onClose) => <Editor all={all} onClose={onClose} />}>
            {spaces.add}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          optionsOf(districtNames).map(({ value, label }) => {
            const rows = all.filter((one) => one.district === value && one.purpose !== "DISTRICT" && !one.closed);
            return (
              <div key={value} class="stack tight village-spaces">
                <h3>{label}</h3>
                {value === "STREETS" ? (
                  <p>
                    {spaces.houses} {rank !== "VISITOR" && <a href={to("village/houses")}>{sectionNames.houses}</a>}
                  </p>
                ) : (
                  <Table label={label} rows={rows} columns={columns} rowKey={(row) => row.id} />
                )}
              </div>
            );
          })
        }
      </Loaded>
    </Card>
  );
}

/** Changes a space's ranks or, without one, adds a room. */
function Editor({ space, all, onClose }: { space?: Space; all: Space[]; onClose: () => void }) {
  const channels = useQuery(VillageChannelsDocument, space ? null : {}).data?.channels ?? [];
  const free = channels.filter(
    ({ kind, channelID }) => kind === "TEXT" && !all.some((one) => one.channelID === channelID),
  );
  const [draft, bind] = useDraft<{
    name: string;
    district: District;
    readRank: Rank;
    writeRank: Rank;
    channelID: string;
  }>({
    name: "",
    district: "CENTRE",
    readRank: space?.readRank ?? "VISITOR",
    writeRank: space?.writeRank ?? "NEWCOMER",
    channelID: "",
  });
  const create = useMutation(VillageCreateSpaceDocument);
  const update = useMutation(VillageUpdateSpaceDocument);
  const { readRank } = draft;
  const writeRank = atLeast(draft.writeRank, readRank) ? draft.writeRank : readRank;
  const options = ranks.map((value) => ({ value, label: nameOf(value) }));
  const submit = () =>
    space
      ? update.run({ id: space.id, input: { readRank, writeRank } }, t.saved)
      : create.run({ input: { ...draft, writeRank, channelID: draft.channelID || null } }, t.saved);

  return (
    <FormDialog
      title={space ? t.editOf(space.name) : spaces.add}
      submit={common.save}
      attempt={space ? update : create}
      onClose={onClose}
      onSubmit={submit}
    >
      {!space && (
        <>
          <TextField label={t.name} required maxLength={100} {...bind("name")} />
          <SelectField
            label={spaces.district}
            options={optionsOf(districtNames).filter(({ value }) => value !== "STREETS")}
            {...bind("district")}
          />
          <SelectField
            label={spaces.channel}
            hint={spaces.adoptHint}
            options={[
              { value: "", label: spaces.newChannel },
              ...free.map((one) => ({ value: one.channelID, label: `#${one.name}` })),
            ]}
            {...bind("channelID")}
          />
        </>
      )}
      <SelectField label={spaces.read} options={options} {...bind("readRank")} />
      <SelectField
        label={spaces.write}
        options={options.slice(1).filter(({ value }) => atLeast(value, readRank))}
        {...bind("writeRank")}
        value={writeRank}
      />
    </FormDialog>
  );
}

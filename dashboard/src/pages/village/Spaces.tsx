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
import { useBarred } from "./barred";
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
  const mayEdit = !useBarred() && isAdmin;
  const query = useQuery(VillageSpacesDocument, {});
  const all = query.data?.spaces ?? [];
  const districts = optionsOf(districtNames).map(({ value, label }) => ({
    value,
    label: all.find(({ district, purpose }) => district === value && purpose === "DISTRICT")?.name ?? label,
  }));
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
  if (mayEdit)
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
            dialog={(onClose) => <Editor space={row} districts={districts} onClose={onClose} />}
          />
        </div>
      ),
    });

  return (
    <Card
      title={spaces.title}
      subtitle={spaces.about}
      actions={
        mayEdit && (
          <DialogButton
            variant="primary"
            icon="plus"
            dialog={(onClose) => <Editor districts={districts} onClose={onClose} />}
          >
            {spaces.add}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          districts.map(({ value, label }) => {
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

interface EditorProps {
  space?: Space;
  districts: { value: District; label: string }[];
  onClose: () => void;
}

/** Changes a space's ranks or, without one, adds a room. */
function Editor({ space, districts, onClose }: EditorProps) {
  const free = useQuery(VillageChannelsDocument, space ? null : {}).data?.village?.adoptableChannels ?? [];
  const [draft, bind, edits] = useDraft<{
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
  const adopted = free.find(({ channelID }) => channelID === draft.channelID);

  async function submit() {
    if (!space)
      return create.run(
        { input: { ...draft, writeRank, name: adopted?.name ?? draft.name, channelID: adopted?.channelID } },
        t.saved,
      );
    // Nobody writes where they can't read, so a higher rank to read may raise the other.
    const input = { ...edits.only({ readRank, writeRank }), ...(writeRank !== draft.writeRank && { writeRank }) };
    return !edits.any || update.run({ id: space.id, input }, t.saved);
  }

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
          <SelectField
            label={spaces.district}
            options={districts.filter(({ value }) => value !== "STREETS")}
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
          {!adopted && <TextField label={t.name} required maxLength={100} {...bind("name")} />}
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

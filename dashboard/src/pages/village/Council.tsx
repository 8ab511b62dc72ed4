import { useMutation } from "@/api/mutation";
import {
  VillageCouncilDocument,
  VillageNameDelegateDocument,
  VillageSetSeatsDocument,
  VillageStaffDocument,
  type MemberRefFragment,
  type VillageCouncilQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { combined } from "@/pages/settings/attempts";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { useDraft } from "@/ui/draft";
import { Disputed, SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { useBarred } from "./barred";
import { Motions } from "./Motions";
import { council, t } from "./texts";

type Sitting = VillageCouncilQuery["council"];
type Props = Sitting & { onClose: () => void };

export function Council() {
  const { rank, discordID } = useSession();
  const barred = useBarred();
  const isOwner = rank === "OWNER";
  const mayPropose = ({ seats }: Sitting) =>
    !barred && seats.some(({ holder }) => holder && (isOwner || holder.discordID === discordID));
  return (
    <Loaded query={useQuery(VillageCouncilDocument, {})}>
      {({ council: sitting }) => (
        <>
          <Card
            title={council.seats}
            subtitle={council.about}
            actions={
              isOwner &&
              !barred && (
                <>
                  <DialogButton dialog={(onClose) => <Delegate {...sitting} onClose={onClose} />}>
                    {council.nameDelegate}
                  </DialogButton>
                  <DialogButton icon="edit" dialog={(onClose) => <Seats {...sitting} onClose={onClose} />}>
                    {council.editSeats}
                  </DialogButton>
                </>
              )
            }
          >
            <dl class="figures">
              {sitting.seats.map(({ key, name, holder }) => (
                <div key={key} class="quote">
                  <dt class="small muted">{name}</dt>
                  <dd>{holder ? <MemberLink member={holder} /> : council.vacant}</dd>
                </div>
              ))}
            </dl>
            <div class="row">
              {sitting.warden && (
                <p>
                  <span class="muted">{council.warden}</span> <MemberLink member={sitting.warden} />
                </p>
              )}
              {sitting.delegate && (
                <p>
                  <span class="muted">{council.delegate}</span> <MemberLink member={sitting.delegate} />
                </p>
              )}
            </div>
          </Card>
          <Motions mayPropose={mayPropose(sitting)} />
        </>
      )}
    </Loaded>
  );
}

function useStaff() {
  const { data } = useQuery(VillageStaffDocument, {});
  const options = (edges: { node: MemberRefFragment }[] = []) =>
    edges.map(({ node }) => ({ value: node.discordID, label: node.name }));
  return { admins: options(data?.admins.edges), moderators: options(data?.moderators.edges) };
}

const valuesOf = ({ seats }: Sitting) => ({
  seats: seats.map(({ key, name, holder }) => ({ key, name, holderDiscordID: holder?.discordID ?? null })),
});

function Seats({ onClose, ...sitting }: Props) {
  const { admins } = useStaff();
  const [{ seats }, bind, edits] = useDraft(valuesOf(sitting));
  const setSeats = bind("seats").onChange;
  const read = useMutation(VillageCouncilDocument);
  const save = useMutation(VillageSetSeatsDocument);

  // The API takes all the seats, so the edits go over what is saved at this instant.
  async function submit() {
    if (!edits.any) return true;
    const latest = await read.run({});
    const merged = latest && edits.over(valuesOf(latest.council));
    return merged && save.run(merged, t.saved);
  }

  /** An admin has one seat, so they leave their former one. */
  function seatAt(key: string, holderDiscordID: string | null) {
    const holderOf = (one: (typeof seats)[number]) =>
      one.holderDiscordID === holderDiscordID ? null : one.holderDiscordID;
    setSeats(seats.map((one) => ({ ...one, holderDiscordID: one.key === key ? holderDiscordID : holderOf(one) })));
  }

  function add() {
    let number = 1;
    while (seats.some(({ key }) => key === `seat-${number}`)) number++;
    setSeats([...seats, { key: `seat-${number}`, name: "", holderDiscordID: null }]);
  }
  return (
    <FormDialog
      title={council.editSeats}
      submit={common.save}
      attempt={combined(read, save)}
      onClose={onClose}
      onSubmit={submit}
    >
      <p class="muted">{council.seatsHint}</p>
      <Disputed {...bind("seats")} />
      {seats.length % 2 === 1 && <Notice tone="warning">{council.odd}</Notice>}
      {seats.map((seat, i) => {
        const rename = (name: string) => setSeats(seats.map((one) => (one === seat ? { ...one, name } : one)));
        return (
          <div key={seat.key} class="village-seat" role="group" aria-label={council.seat(i + 1)}>
            <TextField label={council.seat(i + 1)} required maxLength={100} value={seat.name} onChange={rename} />
            <SelectField
              label={council.holder}
              options={[{ value: "", label: council.vacant }, ...admins]}
              value={seat.holderDiscordID ?? ""}
              onChange={(id) => seatAt(seat.key, id || null)}
            />
            <Button
              icon="trash"
              label={t.removeOf(council.seat(i + 1))}
              disabled={seat.key === "warden"}
              onClick={() => setSeats(seats.filter((one) => one !== seat))}
            />
          </div>
        );
      })}
      <div>
        <Button icon="plus" disabled={seats.length >= 20} onClick={add}>
          {council.addSeat}
        </Button>
      </div>
    </FormDialog>
  );
}

function Delegate({ delegate, onClose }: Props) {
  const { admins, moderators } = useStaff();
  const [{ discordID }, bind, edits] = useDraft({ discordID: delegate?.discordID ?? "" });
  const save = useMutation(VillageNameDelegateDocument);
  return (
    <FormDialog
      title={council.nameDelegate}
      submit={common.save}
      attempt={save}
      onClose={onClose}
      onSubmit={async () => !edits.any || save.run({ discordID: discordID || null }, t.saved)}
    >
      <SelectField
        label={council.delegate}
        hint={council.delegateHint}
        options={[{ value: "", label: council.nobody }, ...admins, ...moderators]}
        {...bind("discordID")}
      />
    </FormDialog>
  );
}

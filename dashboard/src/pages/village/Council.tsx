import { useState } from "preact/hooks";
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
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { SelectField, TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Motions } from "./Motions";
import { council, t } from "./texts";

type Props = VillageCouncilQuery["council"] & { onClose: () => void };

export function Council() {
  const { rank, discordID } = useSession();
  const isOwner = rank === "OWNER";
  return (
    <Loaded query={useQuery(VillageCouncilDocument, {})}>
      {({ council: sitting }) => (
        <>
          <Card
            title={council.seats}
            subtitle={council.about}
            actions={
              isOwner && (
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
          <Motions mayPropose={isOwner || sitting.seats.some(({ holder }) => holder?.discordID === discordID)} />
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

function Seats({ seats: initial, onClose }: Props) {
  const { admins } = useStaff();
  const [seats, setSeats] = useState(
    initial.map(({ key, name, holder }) => ({ key, name, holderDiscordID: holder?.discordID ?? null })),
  );
  const save = useMutation(VillageSetSeatsDocument);

  function add() {
    let number = 1;
    while (seats.some(({ key }) => key === `seat-${number}`)) number++;
    setSeats([...seats, { key: `seat-${number}`, name: "", holderDiscordID: null }]);
  }
  return (
    <FormDialog
      title={council.editSeats}
      submit={common.save}
      attempt={save}
      onClose={onClose}
      onSubmit={() => save.run({ seats }, t.saved)}
    >
      <p class="muted">{council.seatsHint}</p>
      {seats.map((seat, i) => {
        const change = (to: Partial<typeof seat>) =>
          setSeats(seats.map((one) => (one === seat ? { ...one, ...to } : one)));
        return (
          <div key={seat.key} class="village-seat" role="group" aria-label={council.seat(i + 1)}>
            <TextField
              label={council.seat(i + 1)}
              required
              maxLength={100}
              value={seat.name}
              onChange={(name) => change({ name })}
            />
            <SelectField
              label={council.holder}
              options={[{ value: "", label: council.vacant }, ...admins]}
              value={seat.holderDiscordID ?? ""}
              onChange={(id) => change({ holderDiscordID: id || null })}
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
  const [chosen, setChosen] = useState(delegate?.discordID ?? "");
  const save = useMutation(VillageNameDelegateDocument);
  return (
    <FormDialog
      title={council.nameDelegate}
      submit={common.save}
      attempt={save}
      onClose={onClose}
      onSubmit={() => save.run({ discordID: chosen || null }, t.saved)}
    >
      <SelectField
        label={council.delegate}
        name="discordID"
        hint={council.delegateHint}
        options={[{ value: "", label: council.nobody }, ...admins, ...moderators]}
        value={chosen}
        onChange={setChosen}
      />
    </FormDialog>
  );
}

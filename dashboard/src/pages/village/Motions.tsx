import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  VillageMotionsDocument,
  VillageProposeDocument,
  VillageVoteDocument,
  type VillageMotionFragment,
} from "@/api/operations";
import { usePaged } from "@/api/query";
import { useSession } from "@/app/session";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { TextField } from "@/ui/Form";
import { MemberLink } from "@/ui/MemberLink";
import { Card } from "@/ui/Page";
import { PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import { motionStatusNames } from "./names";
import { council } from "./texts";

const tones = { OPEN: "info", TIED: "warning", ADOPTED: "success", REJECTED: "neutral" } as const;

export function Motions({ mayPropose }: { mayPropose: boolean }) {
  const list = usePaged(VillageMotionsDocument, {}, (data) => data.motions);
  return (
    <Card
      title={council.motions}
      actions={
        mayPropose && (
          <DialogButton variant="primary" icon="plus" dialog={(onClose) => <Propose onClose={onClose} />}>
            {council.propose}
          </DialogButton>
        )
      }
    >
      <PagedList list={list} empty={council.noMotion}>
        {(rows) => (
          <ul class="rows">
            {rows.map((row) => (
              <Motion key={row.id} {...row} />
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}

function Propose({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState("");
  const propose = useMutation(VillageProposeDocument);
  return (
    <FormDialog
      title={council.propose}
      submit={council.propose}
      attempt={propose}
      onClose={onClose}
      onSubmit={() => propose.run({ text }, council.proposed)}
    >
      <TextField label={council.text} name="text" required rows={5} maxLength={1000} value={text} onChange={setText} />
    </FormDialog>
  );
}

function Motion({ id, text, status, proposer, ballots, viewerCanVote, closesAt, createdAt }: VillageMotionFragment) {
  const { discordID } = useSession();
  const vote = useMutation(VillageVoteDocument, { toastErrors: true });
  return (
    <li class="stack tight">
      <div class="row">
        <Badge tone={tones[status]}>{motionStatusNames[status]}</Badge> <MemberLink member={proposer} />
        <span class="small muted">
          <Time at={createdAt} />
          {status === "OPEN" && (
            <>
              {" "}
              · {council.closes} <Time at={closesAt} />
            </>
          )}
          {status === "TIED" && ` · ${council.tied}`}
        </span>
      </div>
      <p class="prose">{text}</p>
      {[true, false].map((inFavour) => {
        const side = ballots.filter((ballot) => ballot.inFavour === inFavour);
        const own = side.some(({ voter }) => voter.discordID === discordID);
        const label = `${inFavour ? council.inFavour : council.against} · ${side.length}`;
        return (
          <div key={inFavour} class="row">
            {viewerCanVote ? (
              <Button
                small
                variant={own ? "primary" : undefined}
                aria-pressed={own}
                busy={vote.busy}
                onClick={() => vote.run({ id, inFavour }, council.voted)}
              >
                {label}
              </Button>
            ) : (
              <span class="small muted">{label}</span>
            )}
            {side.map(({ voter, tieBreak }) => (
              <span key={voter.id}>
                <MemberLink member={voter} /> {tieBreak && <span class="small muted">{council.tieBreak}</span>}
              </span>
            ))}
          </div>
        );
      })}
    </li>
  );
}

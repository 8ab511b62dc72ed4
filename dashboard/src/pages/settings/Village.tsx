import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  VillageCloseDocument,
  VillagePlanDocument,
  VillageSetUpDocument,
  type VillagePlanQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { pageNames } from "@/app/texts";
import { villageRankNames } from "@/i18n/common";
import { code, sectionNames, spaces } from "@/pages/village/texts";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { DialogButton } from "@/ui/DialogButton";
import { Form, optionsOf, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Numbers } from "./Numbers";
import { village } from "./texts/village";

export function Village() {
  const { isAdmin, isVillage } = useSession();
  const plan = useQuery(VillagePlanDocument, isAdmin && !isVillage ? {} : null);
  const close = useMutation(VillageCloseDocument);
  if (!isVillage) {
    return (
      <Card title={village.title} subtitle={village.about}>
        {isAdmin ? <Loaded query={plan}>{(data) => <Plan {...data} />}</Loaded> : <p>{village.off}</p>}
      </Card>
    );
  }
  return (
    <>
      <Card
        title={village.title}
        subtitle={village.on}
        actions={
          isAdmin && (
            <DialogButton
              dialog={(onClose) => (
                <FormDialog
                  title={village.close}
                  submit={village.close}
                  danger
                  attempt={close}
                  onClose={onClose}
                  onSubmit={() => close.run({}, village.closed)}
                >
                  <p>{village.closeHint}</p>
                </FormDialog>
              )}
            >
              {village.close}
            </DialogButton>
          )
        }
      >
        <div class="row">
          {optionsOf(sectionNames).map(({ value, label }) => (
            <a key={value} class="button small" href={to(`village/${value}`)}>
              {label}
            </a>
          ))}
        </div>
      </Card>
      <Numbers village />
    </>
  );
}

type Planned = VillagePlanQuery["villagePlan"][number];

/** A name without its case, accents and punctuation, which Discord's channels spell their own way. */
const fold = (name: string) =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

function Plan({ villagePlan, channels }: VillagePlanQuery) {
  const [contact, setContact] = useState("");
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const setUp = useMutation(VillageSetUpDocument);
  const fitting = ({ purpose }: Planned) =>
    channels.filter(({ kind }) => kind === (purpose === "DISTRICT" ? "CATEGORY" : "TEXT"));
  const channelOf = (row: Planned) =>
    chosen[row.key] ?? fitting(row).find(({ name }) => fold(name) === fold(row.name))?.channelID ?? "";
  const adopt = villagePlan
    .map((row) => ({ key: row.key, channelID: channelOf(row) }))
    .filter(({ channelID }) => channelID);
  const rank = (row: Planned, of: "readRank" | "writeRank") => row.purpose !== "DISTRICT" && villageRankNames[row[of]];
  const picker = (row: Planned) => (
    <select
      aria-label={village.channelOf(row.name)}
      value={channelOf(row)}
      onChange={(event) => setChosen({ ...chosen, [row.key]: event.currentTarget.value })}
    >
      <option value="">{spaces.newChannel}</option>
      {fitting(row).map(({ channelID, name }) => (
        <option key={channelID} value={channelID}>
          {name}
        </option>
      ))}
    </select>
  );

  return (
    <Form attempt={setUp} onSubmit={() => setUp.run({ contact: contact || null, adopt }, village.done)}>
      {villagePlan.length ? (
        <>
          <p>{village.plan}</p>
          <Table
            label={sectionNames.spaces}
            rows={villagePlan}
            rowKey={(row) => row.key}
            columns={[
              {
                title: spaces.space,
                cell: (row) => (row.purpose === "DISTRICT" ? <strong>{row.name}</strong> : `#${row.name}`),
              },
              { title: spaces.read, cell: (row) => rank(row, "readRank") },
              { title: spaces.write, cell: (row) => rank(row, "writeRank") },
              { title: spaces.channel, cell: picker },
            ]}
          />
        </>
      ) : (
        <p>
          {village.again} <a href={to("hearings")}>{pageNames.hearings}</a>
        </p>
      )}
      {adopt.length > 0 && <Notice tone="warning">{spaces.adoptHint}</Notice>}
      <TextField label={code.contact} name="contact" hint={village.contactHint} value={contact} onChange={setContact} />
      <div class="row end">
        <Button type="submit" variant="primary" busy={setUp.busy}>
          {village.setUp}
        </Button>
      </div>
    </Form>
  );
}

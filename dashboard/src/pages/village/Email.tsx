import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import { VillageConfirmEmailDocument, VillageEmailDocument, VillageSetEmailDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Form, TextField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { code, t } from "./texts";

/** The viewer's own address. The code's field is there for as long as a code waits, which may be on another visit. */
export function Email() {
  const { email, pendingEmail } = useQuery(VillageEmailDocument, {}).data?.viewer.member ?? {};
  const [address, setAddress] = useState("");
  const [typed, setTyped] = useState("");
  const set = useMutation(VillageSetEmailDocument);
  const confirm = useMutation(VillageConfirmEmailDocument);

  async function submitCode() {
    if (!(await confirm.run({ code: typed.trim() }, t.saved))) return;
    setAddress("");
    setTyped("");
  }
  return (
    <Card title={code.email} subtitle={code.emailHint}>
      {email && (
        <div class="row">
          <strong class="prose">{email}</strong> <Badge tone="success">{code.confirmed}</Badge>
          <Button small busy={set.busy} onClick={() => set.run({ address: null }, t.saved)}>
            {code.forget}
          </Button>
        </div>
      )}
      <Form attempt={set} onSubmit={() => set.run({ address }, code.sent)}>
        <TextField label={code.address} name="address" type="email" required value={address} onChange={setAddress} />
        <div>
          <Button type="submit" busy={set.busy}>
            {code.send}
          </Button>
        </div>
      </Form>
      {pendingEmail && (
        <Form attempt={confirm} onSubmit={submitCode}>
          <TextField
            label={code.code}
            name="code"
            hint={code.codeHint(pendingEmail)}
            required
            value={typed}
            onChange={setTyped}
          />
          <div>
            <Button type="submit" busy={confirm.busy}>
              {code.confirm}
            </Button>
          </div>
        </Form>
      )}
    </Card>
  );
}

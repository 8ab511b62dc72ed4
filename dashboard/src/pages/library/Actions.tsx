import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  LibraryClearObsoleteDocument,
  LibraryDeleteDocument,
  LibraryMarkObsoleteDocument,
  LibraryReportCategoriesDocument,
  LibraryReportDocument,
  LibraryRestoreDocument,
  type LibraryDetailFragment,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { backTo, navigate, to } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { FormDialog } from "@/ui/Dialog";
import { CheckField, SelectField, TextField } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { Loaded } from "@/ui/States";
import { stands } from "./rights";
import { acts } from "./texts";

/** What the viewer may do to a resource, voting aside. */
export function Actions({ resource }: { resource: LibraryDetailFragment }) {
  const session = useSession();
  const [open, setOpen] = useState<"report" | "obsolete" | "delete">();
  const restore = useMutation(LibraryRestoreDocument, { toastErrors: true });
  const clear = useMutation(LibraryClearObsoleteDocument, { toastErrors: true });
  const { id, viewerRights: may } = resource;
  const own = resource.author?.discordID === session.discordID;
  const dialog = { id, onClose: () => setOpen(undefined) };

  if (may.restore)
    return (
      <Button
        small
        variant="primary"
        icon="refresh"
        busy={restore.busy}
        onClick={() => restore.run({ id }, acts.restored)}
      >
        {acts.restore}
      </Button>
    );
  return (
    <div class="row">
      {may.edit && (
        <a class="button small" href={to(`library/${id}/edit`)}>
          <Icon name="edit" /> {acts.edit}
        </a>
      )}
      {may.markObsolete && (
        <Button small icon="clock" onClick={() => setOpen("obsolete")}>
          {acts.markObsolete}
        </Button>
      )}
      {may.clearObsolete && (
        <Button small icon="check" busy={clear.busy} onClick={() => clear.run({ id }, acts.cleared)}>
          {acts.clearObsolete}
        </Button>
      )}
      {stands(resource) && session.isMember && !own && (
        <Button small icon="flag" onClick={() => setOpen("report")}>
          {acts.report}
        </Button>
      )}
      {may.delete && (
        <Button small variant="danger" icon="trash" onClick={() => setOpen("delete")}>
          {own ? acts.delete : acts.remove}
        </Button>
      )}
      {open === "report" && <Report {...dialog} />}
      {open === "obsolete" && <MarkObsolete {...dialog} />}
      {open === "delete" && <Delete {...dialog} own={own} withReplies={may.deleteReplies} />}
    </div>
  );
}

interface DialogProps {
  id: string;
  onClose: () => void;
}

function Report({ id, onClose }: DialogProps) {
  const categories = useQuery(LibraryReportCategoriesDocument, {});
  const report = useMutation(LibraryReportDocument);
  const [categoryID, setCategoryID] = useState("");
  const [comment, setComment] = useState("");
  return (
    <FormDialog
      title={acts.reportTitle}
      onClose={onClose}
      attempt={report}
      submit={acts.report}
      onSubmit={() => report.run({ input: { resourceID: id, categoryID, comment } }, acts.reported)}
    >
      <p class="muted">{acts.reportHint}</p>
      <Loaded query={categories}>
        {({ reportCategories }) => (
          <SelectField
            label={common.reason}
            name="categoryID"
            required
            value={categoryID}
            onChange={setCategoryID}
            options={[
              { value: "", label: acts.choose },
              ...reportCategories.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        )}
      </Loaded>
      <TextField label={acts.comment} name="comment" rows={3} value={comment} onChange={setComment} />
    </FormDialog>
  );
}

function MarkObsolete({ id, onClose }: DialogProps) {
  const mark = useMutation(LibraryMarkObsoleteDocument);
  return (
    <FormDialog
      title={acts.markObsolete}
      onClose={onClose}
      attempt={mark}
      submit={acts.markObsolete}
      onSubmit={() => mark.run({ id }, acts.marked)}
    >
      <p>{acts.markHint}</p>
    </FormDialog>
  );
}

function Delete({ id, own, withReplies, onClose }: DialogProps & { own: boolean; withReplies: boolean }) {
  const { isStaff } = useSession();
  const remove = useMutation(LibraryDeleteDocument);
  const [reason, setReason] = useState("");
  const [deleteReplies, setDeleteReplies] = useState(false);
  async function submit() {
    const done = await remove.run({ id, reason: own ? null : reason, deleteReplies }, acts.gone);
    if (done && !isStaff) navigate(backTo("library"), { replace: true, returning: true });
    return done;
  }
  return (
    <FormDialog
      danger
      title={own ? acts.deleteTitle : acts.removeTitle}
      onClose={onClose}
      attempt={remove}
      submit={own ? acts.delete : acts.remove}
      onSubmit={submit}
    >
      <p>
        {own ? acts.deleteHint : acts.removeHint} {!deleteReplies && acts.repliesStay}
      </p>
      {!own && <TextField label={common.reason} name="reason" required rows={3} value={reason} onChange={setReason} />}
      {withReplies && <CheckField label={acts.deleteReplies} value={deleteReplies} onChange={setDeleteReplies} />}
      {deleteReplies && <Notice tone="danger">{acts.repliesLost}</Notice>}
    </FormDialog>
  );
}

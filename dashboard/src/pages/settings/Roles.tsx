import type { Rank } from "@contract";
import { useMutation } from "@/api/mutation";
import {
  SettingsAuthoriseRoleDocument,
  SettingsMapRoleDocument,
  SettingsRolesDocument,
  SettingsUnmapRoleDocument,
  type SettingsRolesQuery,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common, rankNames } from "@/i18n/common";
import { RankBadge } from "@/pages/members/RankBadge";
import { Badge } from "@/ui/Badge";
import { FormDialog } from "@/ui/Dialog";
import { useDraft } from "@/ui/draft";
import { CheckField, SelectField } from "@/ui/Form";
import { toast } from "@/ui/Toast";
import { combined } from "./attempts";
import { EditableList } from "./parts";
import { roles } from "./texts/community";
import { sectionNames, t } from "./texts/shared";

type Role = SettingsRolesQuery["roles"][number];

export function Roles() {
  const query = useQuery(SettingsRolesDocument, {});
  const sanctions = (role: Role) =>
    role.maySanction || role.administrator || role.rank === "MODERATOR" || role.rank === "ADMIN";
  return (
    <EditableList
      title={sectionNames.roles}
      about={roles.about}
      empty={roles.none}
      query={query}
      rows={(data) => data.roles.map((role) => ({ ...role, name: role.name || role.roleID }))}
      rowKey={({ roleID }) => roleID}
      columns={[
        { title: roles.role, cell: ({ name }) => <strong>{name}</strong> },
        {
          title: roles.rank,
          cell: ({ rank, administrator }) =>
            administrator ? (
              <Badge tone="honey">{roles.administrator}</Badge>
            ) : rank ? (
              <RankBadge rank={rank} />
            ) : (
              <span class="muted">{roles.noRank}</span>
            ),
        },
        { title: roles.maySanction, cell: (role) => (sanctions(role) ? t.yes : <span class="muted">{t.no}</span>) },
      ]}
      editor={({ row, onClose }) => row && <RoleDialog role={row} onClose={onClose} />}
    />
  );
}

function RoleDialog({ role, onClose }: { role: Role; onClose: () => void }) {
  const { roleID } = role;
  const everyone = roleID === useSession().guildID;
  const map = useMutation(SettingsMapRoleDocument);
  const unmap = useMutation(SettingsUnmapRoleDocument);
  const authorise = useMutation(SettingsAuthoriseRoleDocument);
  const [{ rank, maySanction }, bind, edits] = useDraft<{ rank: Rank | ""; maySanction: boolean }>({
    rank: role.rank ?? "",
    maySanction: role.maySanction,
  });
  const ranks: Rank[] = everyone ? ["MEMBER"] : ["MEMBER", "MODERATOR", "ADMIN"];

  async function submit() {
    // The rank goes last, as it may be the one that lets this admin change roles.
    if (edits.has("maySanction") && !(await authorise.run({ roleID, maySanction }))) return false;
    if (edits.has("rank") && !(await (rank ? map.run({ roleID, rank }) : unmap.run({ roleID })))) return false;
    toast(t.saved);
    return true;
  }
  return (
    <FormDialog
      title={t.edit(role.name)}
      onClose={onClose}
      attempt={combined(authorise, map, unmap)}
      submit={common.save}
      onSubmit={submit}
    >
      <SelectField
        label={roles.rank}
        {...bind("rank")}
        options={[{ value: "", label: roles.noRank }, ...ranks.map((value) => ({ value, label: rankNames[value] }))]}
      />
      {!everyone && <CheckField label={roles.maySanction} hint={roles.sanctionHint} {...bind("maySanction")} />}
    </FormDialog>
  );
}

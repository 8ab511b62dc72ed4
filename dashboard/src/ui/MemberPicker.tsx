import type { Rank } from "@contract";
import { useState } from "preact/hooks";
import { MemberSearchDocument, StaffMemberByIdDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { defineTexts } from "@/i18n/texts";
import { Absence } from "./Absence";
import { useDebounced } from "./debounce";
import { Field } from "./Form";
import { Avatar } from "./MemberLink";
import "./picker.css";

const t = defineTexts(
  { nameOrID: "Name or id", id: "Discord id", matches: "Matches", none: "Nobody matches." },
  { nameOrID: "Nom ou id", id: "Identifiant Discord", matches: "Résultats", none: "Personne ne correspond." },
);

/** Someone who was picked. They have no `id` when Ruche has never seen them. */
export interface Picked {
  id?: string;
  discordID: string;
  name: string;
}

type Found = Picked & { present?: boolean; banned?: boolean };

/** The name of a user, for a filter that has only their id. */
export function useMemberName(discordID: string | undefined): string {
  const { data } = useQuery(StaffMemberByIdDocument, discordID ? { discordID } : null);
  return data?.member?.name || (discordID ?? "");
}

interface Props {
  label: string;
  name?: string;
  required?: boolean;
  /** Offers only those of this rank. */
  rank?: Rank;
  /** The name of the present choice. */
  chosen: string;
  onPick: (member: Picked | null) => void;
}

/** A combobox of the members whom the viewer may find by name. Anyone else is given by their Discord id. */
export function MemberPicker({ label, name, required, rank, chosen, onPick }: Props) {
  const { maySanction, isVillage, isMember } = useSession();
  const searches = maySanction || (isVillage && isMember);
  const [typed, setTyped] = useState<string | null>(null);
  const [active, setActive] = useState(0);
  const search = useDebounced(typed?.trim() ?? "");
  const isID = /^\d{15,20}$/.test(search);
  const query = useQuery(MemberSearchDocument, search && searches ? { search, rank, sanctioner: maySanction } : null);
  const known = query.data?.findMembers ?? [];
  const found: Found[] = isID && !known.length ? [{ discordID: search, name: search }] : known;
  const open = !!typed && search === typed.trim() && (!query.loading || !!query.data);

  function pick(member: Picked) {
    setTyped(null);
    onPick(member);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!typed) return;
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step !== undefined) setActive((active + step) % (found.length || 1));
    else if (event.key === "Escape") setTyped(null);
    else if (event.key !== "Enter") return;
    else if (open && found[active]) pick(found[active]);
    event.preventDefault();
  }

  return (
    <Field label={label} name={name}>
      {(control) => (
        <div class="picker">
          <input
            {...control}
            type="text"
            role="combobox"
            autocomplete="off"
            required={required}
            placeholder={searches ? t.nameOrID : t.id}
            aria-autocomplete="list"
            aria-expanded={open && found.length > 0}
            aria-controls={`${control.id}-list`}
            aria-activedescendant={open && found[active] ? `${control.id}-${active}` : undefined}
            value={typed ?? chosen}
            onInput={({ currentTarget: { value } }) => {
              setTyped(value);
              setActive(0);
              if (!value) onPick(null);
            }}
            onKeyDown={onKeyDown}
            onBlur={() => setTyped(null)}
          />
          <div class="picker-list" hidden={!open} onMouseDown={(event) => event.preventDefault()}>
            <div id={`${control.id}-list`} role="listbox" aria-label={t.matches} hidden={!found.length}>
              {found.map((member, i) => (
                <div
                  key={member.discordID}
                  id={`${control.id}-${i}`}
                  class="member"
                  role="option"
                  aria-selected={i === active}
                  onClick={() => pick(member)}
                >
                  <Avatar name={member.name} /> <bdi>{member.name}</bdi> <Absence member={member} />
                </div>
              ))}
            </div>
            {!found.length && (
              <p class="muted" role="status">
                {query.error?.message ?? t.none}
              </p>
            )}
          </div>
        </div>
      )}
    </Field>
  );
}

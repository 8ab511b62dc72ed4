import { useState } from "preact/hooks";
import { VillageHousesDocument, VillageSpacesDocument } from "@/api/operations";
import { usePaged, useQuery } from "@/api/query";
import { useDebounced } from "@/ui/debounce";
import { CheckField, TextField } from "@/ui/Form";
import { PagedList } from "@/ui/States";
import { t } from "./texts";

/** A space or a house that a sanction can name. */
export interface Covered {
  id: string;
  label: string;
}

interface Props {
  hint: string;
  chosen: Covered[];
  onChange: (chosen: Covered[]) => void;
}

/** Picks the spaces and the houses of a limitation or an interdiction. */
export function Coverage({ hint, chosen, onChange }: Props) {
  const [search, setSearch] = useState("");
  const spaces = (useQuery(VillageSpacesDocument, {}).data?.spaces ?? []).map(({ id, name, purpose }) => ({
    id,
    label: purpose === "DISTRICT" ? t.district(name) : name,
  }));
  const list = usePaged(VillageHousesDocument, { search: useDebounced(search) || null }, (data) => data.houses);
  const houses = (list.data?.nodes ?? []).map(({ id, name, host }) => ({ id, label: `${name} · ${host?.name ?? ""}` }));
  // What is ticked stays in sight when a search, or its closing, takes it out of the lists.
  const unlisted = chosen.filter(({ id }) => ![...spaces, ...houses].some((one) => one.id === id));

  const boxes = (all: Covered[]) => (
    <div class="figures">
      {all.map((one) => (
        <CheckField
          key={one.id}
          label={one.label}
          value={chosen.some(({ id }) => id === one.id)}
          onChange={(on) => onChange(on ? [...chosen, one] : chosen.filter(({ id }) => id !== one.id))}
        />
      ))}
    </div>
  );
  return (
    <fieldset class="stack tight">
      <legend>
        <strong>{t.spaces}</strong> <span class="small muted">{hint}</span>
      </legend>
      {boxes([...spaces, ...unlisted])}
      {/* Enter in the search must not send the decision. */}
      <div onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}>
        <TextField label={t.houses} hint={t.housesHint} type="search" value={search} onChange={setSearch} />
      </div>
      <PagedList list={list} empty={<p class="small muted">{t.noHouse}</p>}>
        {() => boxes(houses)}
      </PagedList>
    </fieldset>
  );
}

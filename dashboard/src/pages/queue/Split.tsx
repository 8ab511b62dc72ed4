import type { ComponentChildren, ComponentType } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Paged } from "@/api/query";
import { here, useSearch } from "@/app/router";
import { Icon } from "@/ui/Icon";
import { Empty, PagedList } from "@/ui/States";
import { useShortcuts } from "@/ui/shortcuts";
import { t } from "./texts";

interface Props<Row> {
  /** The parameter of the address that names the open row. */
  param: string;
  label: string;
  empty: string;
  list: Paged<Row>;
  summary: (row: Row) => ComponentChildren;
  Detail: ComponentType<{ id: string; onDone: () => void }>;
}

/** A list beside its open row. A phone shows one or the other. */
export function Split<Row extends { id: string }>({ param, label, empty, list, summary, Detail }: Props<Row>) {
  const [search, setSearch] = useSearch();
  const asked = search[param];
  const [done, setDone] = useState<string[]>([]);
  const ids = list.data?.nodes.map((row) => row.id).filter((id) => !done.includes(id)) ?? [];

  // The row that opened by itself stays open when the list changes: a verdict must never land on another one.
  const first = useRef<string | undefined>(undefined);
  if (asked) first.current = undefined;
  else first.current ??= ids[0];
  const open = asked ?? first.current;
  const at = open ? ids.indexOf(open) : -1;

  const show = (id: string | undefined) => setSearch({ [param]: id }, { replace: true });
  useShortcuts({
    j: () => (ids[at + 1] ? show(ids[at + 1]) : list.data?.next && list.more()),
    k: () => show(ids[Math.max(at - 1, 0)]),
  });

  const panes = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!asked || !panes.current) return;
    panes.current.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    panes.current.querySelector<HTMLElement>(".queue-detail")?.focus({ preventScroll: true });
    if (panes.current.getBoundingClientRect().top < 0) scrollTo(0, 0);
  }, [asked]);

  function next(decided: string) {
    const rest = ids.filter((id) => id !== decided);
    first.current = undefined;
    setDone([...done, decided]);
    show(rest[Math.max(at, 0)] ?? rest[0]);
  }

  return (
    <div ref={panes} class="queue-split" data-asked={!!asked}>
      <div class="card queue-list">
        <PagedList list={list} empty={<Empty icon="check" title={empty} />}>
          {(rows) => (
            <ul aria-label={label}>
              {rows.map((row) => (
                <li key={row.id}>
                  <a href={here({ [param]: row.id })} aria-current={row.id === open || undefined}>
                    {summary(row)}
                  </a>
                </li>
              ))}
            </ul>
          )}
        </PagedList>
      </div>
      {open && (
        <div class="queue-detail" tabIndex={-1}>
          <a class="button quiet queue-back" data-return href={here({ [param]: null })}>
            <Icon name="back" /> {t.back}
          </a>
          <Detail key={open} id={open} onDone={() => next(open)} />
        </div>
      )}
    </div>
  );
}

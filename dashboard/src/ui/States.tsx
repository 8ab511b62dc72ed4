import type { ComponentChildren } from "preact";
import { ApiError } from "@/api/client";
import type { Paged, Query } from "@/api/query";
import { common } from "@/i18n/common";
import { Notice } from "./Badge";
import { Button } from "./Button";
import { Icon, type IconName } from "./Icon";

export function Loading() {
  return (
    <div class="skeleton" role="status">
      <span class="sr-only">{common.loading}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

export function Empty({
  icon = "hive",
  title,
  children,
}: {
  icon?: IconName;
  title: string;
  children?: ComponentChildren;
}) {
  return (
    <div class="empty">
      <span class="hexagon">
        <Icon name={icon} />
      </span>
      <strong>{title}</strong>
      {children && <div class="muted">{children}</div>}
    </div>
  );
}

/** Why something didn't load. It offers to try again, unless the answer would be the same. */
export function Failure({ error, retry }: { error: Error; retry: () => void }) {
  const final = error instanceof ApiError && ["FORBIDDEN", "NOT_FOUND", "INVALID"].includes(error.code);
  return (
    <Notice tone="danger">
      <div class="row spread">
        <p>
          <strong>{common.loadFailed}.</strong> {error.message}
        </p>
        {!final && (
          <Button small icon="refresh" onClick={retry}>
            {common.retry}
          </Button>
        )}
      </div>
    </Notice>
  );
}

/** A query's answer, or its loading or failed state. */
export function Loaded<Data>({ query, children }: { query: Query<Data>; children: (data: Data) => ComponentChildren }) {
  return (
    <>
      {query.error && <Failure error={query.error} retry={query.reload} />}
      {query.data !== undefined ? children(query.data) : !query.error && <Loading />}
    </>
  );
}

interface ListProps<Node> {
  list: Paged<Node>;
  /** What stands for no rows: a title, or a whole `<Empty>`. */
  empty: ComponentChildren;
  children: (nodes: Node[]) => ComponentChildren;
}

/** A list with its loading, empty and failed states, and a button for the next page. */
export function PagedList<Node>({ list, empty, children }: ListProps<Node>) {
  return (
    <Loaded query={list}>
      {({ nodes, total, next }) => (
        <>
          {nodes.length ? children(nodes) : typeof empty === "string" ? <Empty title={empty} /> : empty}
          {next && (
            <div class="row more">
              <Button busy={list.loading} onClick={list.more}>
                {common.more}
              </Button>
              {total !== undefined && <span class="small muted">{common.shown(nodes.length, total)}</span>}
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

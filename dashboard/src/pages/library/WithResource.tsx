import type { ComponentChildren } from "preact";
import { LibraryResourceDocument, type LibraryResourceQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { backTo } from "@/app/router";
import { useSession } from "@/app/session";
import { Page } from "@/ui/Page";
import { Empty, Loaded } from "@/ui/States";
import { t } from "./texts";

type Resource = Extract<LibraryResourceQuery["node"], { __typename: "Resource" }>;

/** Loads a resource for a page, or says that there is none. */
export function WithResource({ id, children }: { id: string; children: (resource: Resource) => ComponentChildren }) {
  const query = useQuery(LibraryResourceDocument, { id, staff: useSession().isStaff });
  return (
    <Loaded query={query}>
      {({ node }) =>
        node?.__typename === "Resource" ? (
          children(node)
        ) : (
          <Page title={t.missing}>
            <Empty icon="search" title={t.missingHint}>
              <a href={backTo("library")} data-return>
                {t.back}
              </a>
            </Empty>
          </Page>
        )
      }
    </Loaded>
  );
}

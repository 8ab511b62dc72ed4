import { LibraryVersionsDocument, type LibraryVersionFragment } from "@/api/operations";
import { usePaged } from "@/api/query";
import { common } from "@/i18n/common";
import { Markup } from "@/ui/Markup";
import { Card } from "@/ui/Page";
import { PagedList } from "@/ui/States";
import { Time } from "@/ui/Time";
import { Files } from "./parts";
import { acts, attachments, t } from "./texts";

/** The names of what an edit changed. */
function changes(after: LibraryVersionFragment, before: LibraryVersionFragment | undefined): string {
  const names = {
    title: acts.title,
    description: acts.description,
    link: acts.link,
    categoryName: t.category,
    tagNames: t.tags,
    files: attachments.files,
  };
  return (Object.keys(names) as (keyof typeof names)[])
    .filter((key) => before && JSON.stringify(before[key]) !== JSON.stringify(after[key]))
    .map((key) => names[key].toLowerCase())
    .join(", ");
}

export function Versions({ id }: { id: string }) {
  const list = usePaged(LibraryVersionsDocument, { id }, ({ node }) =>
    node?.__typename === "Resource" ? node.versions : null,
  );
  return (
    <Card title={acts.versions}>
      <PagedList list={list} empty={acts.noVersions}>
        {(versions) => (
          <ul class="rows">
            {versions.map((version, i) => {
              const changed = changes(version, versions[i + 1]);
              return (
                <li key={version.number}>
                  <details class="version">
                    <summary>
                      <strong>{acts.version(version.number)}</strong>{" "}
                      <span class="muted">
                        <bdi>{version.editor?.name ?? common.anonymous}</bdi> · <Time at={version.createdAt} />
                        {changed && ` · ${acts.changed} ${changed}`}
                      </span>
                    </summary>
                    <div class="quote stack tight">
                      <strong class="prose">{version.title}</strong>
                      <Markup text={version.description} />
                      {version.link && <p class="prose">{version.link}</p>}
                      <p class="small muted">
                        {version.categoryName} · {version.tagNames.join(", ")}
                      </p>
                      <Files files={version.files} />
                    </div>
                  </details>
                </li>
              );
            })}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}

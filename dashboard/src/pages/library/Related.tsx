import { LibraryRelatedDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { resourceStatusNames } from "@/i18n/common";
import { Badge } from "@/ui/Badge";
import { Card } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { t } from "./texts";

/** The resources that are like one, if there are any. */
export function Related({ id }: { id: string }) {
  const related = useQuery(LibraryRelatedDocument, { id }).data?.relatedResources;
  if (!related?.length) return null;
  return (
    <Card title={t.related}>
      <ul class="rows">
        {related.map(({ id, title, status, category, createdAt, usefulCount }) => (
          <li key={id}>
            <a class="resource-link" href={to(`library/${id}`)}>
              {title}
            </a>{" "}
            {status === "OBSOLETE" && <Badge tone="warning">{resourceStatusNames[status]}</Badge>}
            <p class="small muted">
              {category.name} · <Time at={createdAt} />
              {usefulCount > 0 && ` · ${t.usefulVotes(usefulCount)}`}
            </p>
          </li>
        ))}
      </ul>
    </Card>
  );
}

import { MissedSearchesDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { formatNumber } from "@/i18n/format";
import { missed } from "@/pages/settings/texts/search";
import { Card } from "@/ui/Page";
import { t } from "./texts";

const mostShown = 5;

/** The searches that most often found nothing, if there are any. */
export function Missed() {
  const all = useQuery(MissedSearchesDocument, { first: mostShown }).data?.missedSearches;
  if (!all?.length) return null;
  return (
    <Card title={missed.title} actions={<a href={to("settings/search")}>{t.allMissed}</a>}>
      <ul class="row overview-missed">
        {all.map(({ text, count }) => (
          <li key={text}>
            <a class="prose" href={to("library", { q: text, missed: 1 })}>
              {text}
            </a>{" "}
            <span class="small muted">× {formatNumber(count)}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

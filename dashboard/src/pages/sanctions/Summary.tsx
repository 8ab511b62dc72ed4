import { SanctionSummaryDocument } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { useStats } from "@/app/session";
import { formatNumber } from "@/i18n/format";
import { DayChart } from "@/ui/Chart";
import { Card, Figure } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import "./sanctions.css";
import { t } from "./texts";

/** The figures of sanctions. */
export function Summary() {
  const stats = useStats();
  const query = useQuery(SanctionSummaryDocument, {});

  return (
    <Loaded query={query}>
      {({ sanctionFigures: figures }) => (
        <>
          <div class="figures">
            <Figure
              label={t.running}
              value={formatNumber(figures.running)}
              href={to("sanctions", { state: "running" })}
            />
            <Figure
              label={t.inJail}
              value={formatNumber(figures.membersInJail)}
              href={to("sanctions", { state: "running", kind: "JAIL" })}
            />
            <Figure
              label={t.warnings}
              value={formatNumber(figures.activeWarnings)}
              href={to("sanctions", { view: "warned" })}
            />
            {stats && (
              <Figure
                label={t.failed}
                value={formatNumber(stats.sanctionsFailed)}
                href={to("sanctions", { state: "FAILED", since: stats.recentSince })}
              />
            )}
          </div>
          <div class="grid sanction-charts">
            <Card title={t.perDay}>
              <DayChart label={t.perDay} days={figures.days} />
            </Card>
            <Card title={t.perStep}>
              {[...new Map(figures.steps.map(({ ladder }) => [ladder.key, ladder.name]))].map(([key, name]) => (
                <a key={key} class="sanction-steps" href={to("sanctions", { view: "warned", ladder: key })}>
                  <strong>{name}</strong>
                  <span class="row">
                    {figures.steps
                      .filter((one) => one.ladder.key === key)
                      .map(({ step, members }) => (
                        <span key={step} class={members ? "tone-honey" : "tone-neutral"}>
                          <span class="muted">{t.step(step)}</span> <span class="hexagon">{formatNumber(members)}</span>
                        </span>
                      ))}
                  </span>
                </a>
              ))}
            </Card>
          </div>
        </>
      )}
    </Loaded>
  );
}

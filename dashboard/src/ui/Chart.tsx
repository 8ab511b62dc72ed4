import type { DayCount } from "@contract";
import { useState } from "preact/hooks";
import { formatDay, formatNumber } from "@/i18n/format";
import { defineTexts } from "@/i18n/texts";
import "./chart.css";

const t = defineTexts(
  { peak: "Peak:", keys: "by day; the arrow keys read each one" },
  { peak: "Pic :", keys: "par jour ; les flèches lisent chaque jour" },
);

/** A bar a day. The pointer or the arrow keys read one; otherwise the highest is named. */
export function DayChart({ label, days }: { label: string; days: DayCount[] }) {
  const [read, setRead] = useState<number | null>(null);
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return null;

  const peak = days.reduce((best, day) => (day.count > best.count ? day : best));
  const top = Math.max(peak.count, 4);
  const span = top - Math.min(0, ...days.map((day) => day.count));
  const height = (count: number) => (Math.abs(count) / span) * 100;
  const day = read === null ? undefined : days[read];
  const describe = ({ day, count }: DayCount) => `${formatDay(day)} · ${formatNumber(count)}`;

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) setRead(Math.min(Math.max((read ?? days.length) + step, 0), days.length - 1));
  }

  return (
    <div class="chart">
      <svg
        viewBox={`0 0 ${days.length} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${label}, ${t.keys}`}
        tabindex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setRead(null)}
        onPointerLeave={() => setRead(null)}
      >
        {days.map(({ day, count }, i) => (
          <g key={day} class={i === read ? "read" : undefined} onPointerEnter={() => setRead(i)}>
            <rect class="lane" x={i} width={1} height={100} />
            <rect
              class={count < 0 ? "bar loss" : "bar"}
              x={i + 0.12}
              width={0.76}
              y={height(top) - height(Math.max(count, 0))}
              height={height(count)}
            />
          </g>
        ))}
      </svg>
      <p class="small muted">
        <span>{formatDay(first.day)}</span>
        <span aria-live={day ? "polite" : "off"}>
          {day ? <strong>{describe(day)}</strong> : peak.count > 0 && `${t.peak} ${formatNumber(peak.count)}`}
        </span>
        <span>{formatDay(last.day)}</span>
      </p>
    </div>
  );
}

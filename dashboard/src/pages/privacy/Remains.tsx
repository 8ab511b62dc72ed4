import type { PrivacyKeptFragment } from "@/api/operations";
import { t } from "./texts";

/** A titled list, without the points whose count is zero. With none left it shows nothing. */
export function Points({ title, points, top }: { title: string; points: (string | number)[]; top?: boolean }) {
  const shown = points.filter(Boolean);
  const Heading = top ? "h2" : "h3";
  if (!shown.length) return null;
  return (
    <div class="stack tight">
      <Heading>{title}</Heading>
      <ul class="privacy-points">
        {shown.map((point) => (
          <li key={point}>{point}</li>
        ))}
      </ul>
    </div>
  );
}

/** What an erasure leaves. `top` is for when it comes straight under the page's heading. */
export function Remains({ kept, top }: { kept: PrivacyKeptFragment; top?: boolean }) {
  const { runningSanctions, warnings, negativeXP, badges } = kept;
  const guards = [
    runningSanctions && t.sanctions(runningSanctions),
    warnings && t.warnings(warnings),
    negativeXP && t.negativeXP(negativeXP),
    badges && t.badges(badges),
  ];
  return (
    <div class="stack">
      <Points top={top} title={t.stays} points={[t.records, t.messages, t.listed]} />
      <Points top={top} title={t.kept} points={guards} />
    </div>
  );
}

import type { ImportRemark } from "@contract";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SettingsImportReportFragment } from "@/api/operations";
import { formatNumber } from "@/i18n/format";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Card, Figure } from "@/ui/Page";
import { imports } from "./texts/imports";

interface Props {
  report: SettingsImportReportFragment;
  busy: boolean;
  onConfirm: () => void;
}

/** What an import would do, with the button that does it; or what it did. */
export function ImportReport({ report, busy, onConfirm }: Props) {
  const { imported, addedCount, problemCount } = report;
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => verdict.current?.focus(), [report]);
  const addedName = imported ? imports.added : imports.toAdd;
  return (
    <Card title={imported ? imports.result : imports.preview}>
      <div ref={verdict} tabIndex={-1} class="import-verdict stack">
        {problemCount ? (
          <Notice tone="danger">{imports.refused(problemCount)}</Notice>
        ) : imported ? (
          <Notice tone="success">{imports.done(addedCount)}</Notice>
        ) : addedCount ? (
          <div class="row spread">
            <p>{imports.ready}</p>
            <Button variant="primary" busy={busy} onClick={onConfirm}>
              {imports.confirm(addedCount)}
            </Button>
          </div>
        ) : (
          <Notice>{imports.nothingNew}</Notice>
        )}
        <div class="figures">
          <Figure label={addedName} value={formatNumber(addedCount)} />
          <Figure label={imports.unchanged} value={formatNumber(report.unchangedCount)} />
          <Figure label={imports.notes} value={formatNumber(report.noteCount)} />
          <Figure label={imports.problems} value={formatNumber(problemCount)} />
        </div>
      </div>
      <Remarks title={imports.problems} all={report.problems} count={problemCount} />
      <Remarks title={imports.notes} all={report.notes} count={report.noteCount} />
      <Remarks title={addedName} all={report.added} count={addedCount} />
    </Card>
  );
}

const shownAtFirst = 20;

function Remarks({ title, all, count }: { title: string; all: Pick<ImportRemark, "line" | "text">[]; count: number }) {
  const [open, setOpen] = useState(false);
  if (!count) return null;
  const shown = open ? all : all.slice(0, shownAtFirst);
  return (
    <div class="stack tight">
      <h3>{title}</h3>
      <ul class="rows import-remarks" aria-label={title}>
        {shown.map(({ line, text }, i) => (
          <li key={i}>
            {line > 0 && <span class="small muted">{imports.line(line)}</span>} <span class="prose">{text}</span>
          </li>
        ))}
      </ul>
      {shown.length < all.length ? (
        <div>
          <Button small onClick={() => setOpen(true)}>
            {imports.showAll(all.length - shown.length)}
          </Button>
        </div>
      ) : (
        count > all.length && <p class="small muted">{imports.unlisted(count - all.length)}</p>
      )}
    </div>
  );
}

import { useEffect, useState } from "preact/hooks";
import { request } from "@/api/client";
import { SettingsImportProgressDocument, type SettingsImportProgressQuery } from "@/api/operations";
import { imports } from "./texts/imports";

const pollMs = 500;

/** Follows the import that is under way. A short one ends before the first look, and shows nothing. */
export function ImportProgress() {
  const [progress, setProgress] = useState<SettingsImportProgressQuery["importProgress"]>();
  useEffect(() => {
    const abort = new AbortController();
    const lookLater = () => window.setTimeout(() => void look(), pollMs);
    let timer = lookLater();
    async function look() {
      // The import's own answer reports any failure.
      const data = await request(SettingsImportProgressDocument, {}, { signal: abort.signal }).catch(() => null);
      if (abort.signal.aborted) return;
      if (data?.importProgress.total) setProgress(data.importProgress);
      timer = lookLater();
    }
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, []);
  if (!progress) return null;
  const label = imports.progress(progress.done, progress.total);
  return (
    <div class="stack tight">
      <progress class="meter" aria-label={label} value={progress.done} max={progress.total} />
      <span class="small muted">{label}</span>
    </div>
  );
}

import type { DateOrder, ImportKind } from "@contract";
import { useState } from "preact/hooks";
import { useMutation } from "@/api/mutation";
import {
  SettingsImportChoicesDocument,
  SettingsImportDocument,
  type SettingsImportReportFragment,
} from "@/api/operations";
import { useQuery } from "@/api/query";
import { formatSize } from "@/i18n/format";
import "@/pages/library/library.css"; // the file picker
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { CheckField, Field, Form, optionsOf, SelectField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { ImportProgress } from "./ImportProgress";
import { ImportReport } from "./ImportReport";
import { importKindNames, imports, importShapes } from "./texts/imports";
import { sectionNames } from "./texts/shared";

const bodyLimitMiB = 32;
/** What the server takes in one request, less room for the rest of the form. */
const largestFile = bodyLimitMiB * 2 ** 20 - 8192;

interface Choices {
  kind: ImportKind;
  file: File | undefined;
  keepLevel: boolean;
  ladder: string;
  category: string;
  dates: DateOrder | "";
}

export function Imports() {
  const lists = useQuery(SettingsImportChoicesDocument, {});
  const send = useMutation(SettingsImportDocument);
  const [choices, bind] = useDraft<Choices>({
    kind: "XP",
    file: undefined,
    keepLevel: false,
    ladder: "",
    category: "",
    dates: "",
  });
  // Any change makes new choices, which voids the answer to the old ones, even one still on its way.
  const [answer, setAnswer] = useState<{ to: Choices; report: SettingsImportReportFragment | undefined }>();
  const { kind, file, dates } = choices;
  const current = answer?.to === choices ? answer : undefined;
  const tooLarge = !!file && file.size > largestFile;

  async function run(dryRun: boolean) {
    if (!file) return;
    const data = await send.run({ input: { ...choices, file, dates: dates || null, dryRun } });
    setAnswer({ to: choices, report: data?.importFile });
  }

  const working = send.busy && <Notice>{imports.working}</Notice>;
  return (
    <>
      <Card title={sectionNames.imports} subtitle={imports.about}>
        <Form attempt={{ busy: send.busy, error: current && send.error }} onSubmit={() => run(true)}>
          <SelectField
            label={imports.kind}
            hint={importShapes[kind]}
            options={optionsOf(importKindNames)}
            {...bind("kind")}
          />
          <FileField {...bind("file")} />
          {tooLarge && (
            <Notice tone="danger">
              {imports.tooLarge(bodyLimitMiB)} <code>ruche import {kind.toLowerCase()}</code>
            </Notice>
          )}
          {kind === "XP" && (
            <CheckField label={imports.keepLevel} hint={imports.keepLevelHint} {...bind("keepLevel")} />
          )}
          {(kind === "WARNINGS" || kind === "RESOURCES") && (
            <Loaded query={lists}>
              {({ ladders, categories }) => (
                <div class="grid settings-fields">
                  {kind === "WARNINGS" ? (
                    <SelectField
                      label={imports.ladder}
                      hint={imports.ladderHint}
                      required
                      {...bind("ladder")}
                      options={[
                        { value: "", label: imports.pick },
                        ...ladders
                          .filter(({ retired }) => !retired)
                          .map(({ key, name }) => ({ value: key, label: name })),
                      ]}
                    />
                  ) : (
                    <SelectField
                      label={imports.category}
                      hint={imports.categoryHint}
                      {...bind("category")}
                      options={[
                        { value: "", label: imports.noCategory },
                        ...categories
                          .filter(({ archived }) => !archived)
                          .map(({ name }) => ({ value: name, label: name })),
                      ]}
                    />
                  )}
                  <SelectField
                    label={imports.dates}
                    {...bind("dates")}
                    options={optionsOf({
                      "": imports.detect,
                      DAY_FIRST: imports.dayFirst,
                      MONTH_FIRST: imports.monthFirst,
                    })}
                  />
                </div>
              )}
            </Loaded>
          )}
          <div class="row">
            <Button
              type="submit"
              variant={current?.report ? undefined : "primary"}
              busy={send.busy}
              disabled={!file || tooLarge}
            >
              {imports.preview}
            </Button>
          </div>
          <div role="status" class="settings-verdict">
            {working}
          </div>
          {send.busy && <ImportProgress />}
        </Form>
      </Card>
      {current?.report && <ImportReport report={current.report} busy={send.busy} onConfirm={() => run(false)} />}
    </>
  );
}

function FileField({ value, onChange }: { value: File | undefined; onChange: (file: File | undefined) => void }) {
  const [unreadable, setUnreadable] = useState(false);

  // A copy is sent, so that what is imported is what was previewed, whatever has since been saved over the file.
  async function take(picked: File) {
    const copy =
      picked.size > largestFile
        ? picked
        : await picked.arrayBuffer().then(
            (bytes) => new File([bytes], picked.name),
            () => undefined,
          );
    setUnreadable(!copy);
    onChange(copy);
  }

  return (
    <>
      <Field
        label={imports.file}
        name="file"
        hint={
          value && (
            <span class="prose">
              {value.name} · {formatSize(value.size)}
            </span>
          )
        }
      >
        {(control) => (
          <span class="button file-picker">
            {imports.choose}
            <input
              {...control}
              type="file"
              onChange={({ currentTarget: input }) => {
                if (input.files?.[0]) void take(input.files[0]);
                input.value = ""; // or choosing the same file again, once fixed, would go unnoticed
              }}
            />
          </span>
        )}
      </Field>
      {unreadable && <Notice tone="danger">{imports.unreadable}</Notice>}
    </>
  );
}

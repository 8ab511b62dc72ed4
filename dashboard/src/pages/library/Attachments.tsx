import type { FileLimits } from "@contract";
import type { LibraryFileFragment } from "@/api/operations";
import { formatNumber, formatSize } from "@/i18n/format";
import { Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Field } from "@/ui/Form";
import { Icon } from "@/ui/Icon";
import { attachments as t } from "./texts";

/** A file to send. One that isn't a File comes from a stored draft, and has to be chosen again. */
export type Chosen = Pick<File, "name" | "size">;

const mebibytes = (bytes: number) => formatNumber(bytes / 2 ** 20);

/** Why these files can't be sent. The server would only say so once it had them all, if it took that much. */
function problemsOf(stored: Chosen[], chosen: Chosen[], limits: FileLimits): string[] {
  const own = chosen.flatMap((file) => {
    if (file.size > limits.size) return t.tooLarge(file.name, mebibytes(limits.size));
    return file instanceof File ? [] : t.chooseAgain(file.name);
  });
  if (own.length || !chosen.length) return own;
  const all = [...stored, ...chosen];
  if (all.length > limits.count) return [t.tooMany(limits.count)];
  return all.reduce((sum, { size }) => sum + size, 0) > limits.totalSize
    ? [t.tooLargeTogether(mebibytes(limits.totalSize))]
    : [];
}

interface Props {
  limits: FileLimits;
  /** The resource's files that stay. */
  stored: LibraryFileFragment[];
  onRemove: (id: string) => void;
  value: Chosen[];
  onChange: (files: Chosen[]) => void;
}

/** The files of a resource's form, which can't be sent while they break a limit. */
export function Attachments({ limits, stored, onRemove, value: chosen, onChange }: Props) {
  const problems = problemsOf(stored, chosen, limits);
  function add(files: File[]) {
    const replaced = (old: Chosen) => !(old instanceof File) && files.some(({ name }) => name === old.name);
    onChange([...chosen.filter((old) => !replaced(old)), ...files]);
  }
  return (
    <>
      {(limits.count > 0 || chosen.length > 0) && (
        <Field
          label={t.files}
          name="files"
          hint={t.limits(limits.count, mebibytes(limits.size), mebibytes(limits.totalSize))}
        >
          {(control) => (
            <span class="button file-picker">
              <Icon name="plus" /> {t.add}
              <input
                {...control}
                ref={(input) => input?.setCustomValidity(problems[0] ?? "")}
                type="file"
                multiple
                onChange={({ currentTarget: input }) => {
                  add([...(input.files ?? [])]);
                  input.value = "";
                }}
              />
            </span>
          )}
        </Field>
      )}
      {problems.map((problem, i) => (
        <Notice key={i} tone="danger">
          <span class="prose">{problem}</span>
        </Notice>
      ))}
      {stored.map((file) => (
        <Attached key={file.id} file={file} onRemove={() => onRemove(file.id)} />
      ))}
      {chosen.map((file, i) => (
        <Attached key={i} file={file} onRemove={() => onChange(chosen.toSpliced(i, 1))} />
      ))}
    </>
  );
}

function Attached({ file, onRemove }: { file: Chosen; onRemove: () => void }) {
  return (
    <div class="row">
      <Icon name="file" /> <span class="prose">{file.name}</span>{" "}
      <span class="small muted">{formatSize(file.size)}</span>
      <Button small variant="quiet" icon="close" label={t.drop(file.name)} onClick={onRemove} />
    </div>
  );
}

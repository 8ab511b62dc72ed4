const prefix = "ruche.draft.";
const keptFor = 7 * 86_400_000;

/** Files can't be stored, so they last until the page is loaded again. */
const inMemory = new Map<string, object>();

/** This tab's storage, where each of two tabs keeps its own draft, then the one that a new sign-in's tab finds. */
function eachStorage<Result>(use: (storage: Storage) => Result): Result[] {
  return (["sessionStorage", "localStorage"] as const).flatMap((name) => {
    try {
      return [use(window[name])];
    } catch {
      return []; // It is blocked or full.
    }
  });
}

function stored(storage: Storage, key: string): object | undefined {
  const entry = JSON.parse(storage.getItem(key) ?? "null") as { at: number; edits: object } | null;
  return entry && Date.now() - entry.at < keptFor ? entry.edits : undefined;
}

/** Where the browser keeps a form's edits. */
export interface Kept {
  read(): object | undefined;
  write(edits: object): void;
}

/** The place of one person's draft of one form. A file comes back from storage as its name and size only. */
export function keptDraft({ discordID, guildID }: { discordID: string; guildID: string }, form: string): Kept {
  const key = `${prefix}${discordID}.${guildID}.${form}`;
  return {
    read: () => inMemory.get(key) ?? eachStorage((storage) => stored(storage, key)).find(Boolean),
    write(edits) {
      if (!Object.keys(edits).length) {
        inMemory.delete(key);
        return void eachStorage((storage) => storage.removeItem(key));
      }
      inMemory.set(key, edits);
      const json = JSON.stringify({ at: Date.now(), edits }, (_, value: unknown) =>
        value instanceof File ? { name: value.name, size: value.size } : value,
      );
      eachStorage((storage) => storage.setItem(key, json));
    },
  };
}

function forget(which: (storage: Storage, key: string) => boolean) {
  eachStorage((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(prefix) && which(storage, key)) storage.removeItem(key);
  });
}

/** Deletes the drafts that nobody has touched for a week. */
export const forgetOldDrafts = () => forget((storage, key) => !stored(storage, key));

/** Deletes every draft, as someone leaves this browser to others. */
export function forgetDrafts() {
  inMemory.clear();
  forget(() => true);
}

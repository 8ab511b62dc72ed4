import { useLayoutEffect, useState } from "preact/hooks";

/** A value that lives outside components. */
export interface Store<T> {
  get(): T;
  set(value: T): void;
  watch(listener: () => void): () => void;
}

export function createStore<T>(value: T): Store<T> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      if (next === value) return;
      value = next;
      for (const listener of [...listeners]) listener();
    },
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A choice that this browser remembers, when it is allowed to. */
export function createPreference<T extends string>(name: string, choices: readonly T[], fallback: T): Store<T> {
  const key = `ruche.${name}`;
  const store = createStore(fallback);
  try {
    store.set(choices.find((choice) => choice === localStorage.getItem(key)) ?? fallback);
    store.watch(() => localStorage.setItem(key, store.get()));
  } catch {
    // Storage is blocked: the choice lasts until the page is closed.
  }
  return store;
}

export function useStore<T>(store: Store<T>): T {
  const [, setSeen] = useState(store.get());
  useLayoutEffect(() => {
    const update = () => setSeen(store.get());
    update();
    return store.watch(update);
  }, [store]);
  return store.get();
}

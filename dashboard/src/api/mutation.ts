import { useRef, useState } from "preact/hooks";
import { toast } from "@/ui/Toast";
import { request, type ApiError, type Operation } from "./client";
import { refresh } from "./query";

/** What a form needs to know of its mutation. */
export interface Attempt {
  busy: boolean;
  error: ApiError | undefined;
}

export interface Mutation<Data, Variables> extends Attempt {
  /** Resolves to undefined when it is refused, or when it is already running. */
  run: (variables: Variables, done?: string) => Promise<Data | undefined>;
}

// crypto.randomUUID is missing on a site that is served over plain HTTP.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

const fingerprint = (variables: unknown) =>
  JSON.stringify(variables, (_, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  );

/**
 * A mutation, after which the page's queries are read again, as they are after a CONFLICT, and `done` is shown. An act
 * whose answer was lost keeps its idempotency key, so trying again can't do it twice. `toastErrors` is for a button
 * that has no form to show them.
 */
export function useMutation<Data, Variables>(
  operation: Operation<Data, Variables>,
  { toastErrors = false } = {},
): Mutation<Data, Variables> {
  const [attempt, setAttempt] = useState<Attempt>({ busy: false, error: undefined });
  const running = useRef(false);
  const unanswered = useRef<{ act: string; key: string } | null>(null);

  async function run(variables: Variables, done?: string) {
    if (running.current) return;
    running.current = true;
    const act = fingerprint(variables);
    const key = unanswered.current?.act === act ? unanswered.current.key : newKey();
    let error: ApiError | undefined;
    setAttempt({ busy: true, error });
    try {
      const data = await request(operation, variables, { key });
      refresh();
      if (done) toast(done);
      return data;
    } catch (thrown) {
      error = thrown as ApiError;
      if (error.code === "CONFLICT") refresh();
      if (toastErrors) toast(error.message, "danger");
    } finally {
      running.current = false;
      unanswered.current = error?.code === "NETWORK" ? { act, key } : null;
      setAttempt({ busy: false, error });
    }
  }
  return { ...attempt, run };
}

import { createClient, type Client } from "graphql-ws/client";
import { useEffect, useRef, useState } from "preact/hooks";
import { createStore, useStore } from "@/app/store";
import { language } from "@/i18n/texts";
import {
  contextHeaders,
  denials,
  refusal,
  unreachable,
  type ApiError,
  type Operation,
  type ServerError,
} from "./client";
import { refresh } from "./query";

/** Whether what subscriptions have delivered is still current. */
export const connection = createStore<"connecting" | "live" | "stale">("connecting");

const pingEvery = 10_000;
const pongWithin = 5_000;

let shared: { context: string; client: Client } | undefined;

/** The page's one socket. It is replaced when the community or the language changes. */
function socket(): Client {
  const headers = contextHeaders();
  const context = JSON.stringify(headers);
  if (shared?.context === context) return shared.client;

  let silence: number | undefined;
  const client = createClient({
    url: `${location.origin.replace(/^http/, "ws")}/graphql`,
    connectionParams: headers,
    keepAlive: pingEvery,
    connectionAckWaitTimeout: pingEvery,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (tries) =>
      new Promise((resume) => setTimeout(resume, Math.min(500 * 2 ** tries, 8000) * (0.5 + Math.random()))),
    on: {
      connected() {
        if (connection.get() === "stale") refresh();
        connection.set("live");
      },
      closed(event) {
        clearTimeout(silence);
        if (shared?.client !== client) return;
        const { code } = event as { code?: number };
        connection.set(code === 1000 ? "connecting" : "stale");
        if (code === 4401 || code === 4403) denials.set(denials.get() + 1);
      },
      ping(received) {
        if (!received) silence = window.setTimeout(() => client.terminate(), pongWithin);
      },
      pong(received) {
        if (received) clearTimeout(silence);
      },
    },
  });
  shared = { context, client };
  connection.set("connecting");
  return client;
}

/** Calls `onData` with each message, across reconnections. With null variables it waits. Returns why it ended. */
export function useSubscription<Data, Variables extends Record<string, unknown>>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
  onData: (data: Data) => void,
): ApiError | undefined {
  const [error, setError] = useState<ApiError>();
  const [restarts, setRestarts] = useState(0);
  const lang = useStore(language);
  const latest = useRef(onData);
  latest.current = onData;
  const [query, json] = [operation.toString(), variables && JSON.stringify(variables)];

  useEffect(() => {
    if (json === null) return setError(undefined);
    let timer: number | undefined;
    let wanted = true;
    // The server ends a stream when it shuts down or fails; one that is refused for good unmounts before the timer.
    const ended = (cause?: ServerError) => {
      if (!wanted || timer) return;
      setError(cause ? refusal(cause) : unreachable());
      timer = window.setTimeout(() => setRestarts((n) => n + 1), pongWithin);
    };
    const stop = socket().subscribe<Data>(
      { query, variables: JSON.parse(json) as Variables },
      {
        next({ data, errors }) {
          if (errors?.[0]) refusal(errors[0]);
          if (!data || !wanted) return;
          setError(undefined);
          latest.current(data);
        },
        error: (cause) => ended(Array.isArray(cause) ? (cause[0] as ServerError) : undefined),
        complete: ended,
      },
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
      stop();
    };
  }, [query, json, restarts, lang]);
  return error;
}

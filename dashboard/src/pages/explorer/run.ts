import { createClient } from "graphql-ws/client";
import { useEffect, useRef, useState } from "preact/hooks";
import { common } from "@/i18n/common";
import { language } from "@/i18n/texts";
import { t } from "./texts";

interface Call {
  payload: { query: string; variables: Record<string, unknown>; operationName: string | undefined };
  subscription: boolean;
  community: string;
  token: string;
}

interface Outcome {
  status: string;
  /** Latest first. */
  answers: unknown[];
  running: boolean;
}

const keptAnswers = 20;

/** Runs one operation at a time, with a token or else the session, and keeps its answers as they came. */
export function useRunner() {
  const [outcome, setOutcome] = useState<Outcome>();
  const present = useRef<AbortController | null>(null);
  useEffect(() => () => present.current?.abort(), []);

  function run({ payload, subscription, community, token }: Call) {
    present.current?.abort();
    const { signal } = (present.current = new AbortController());
    const headers = {
      "Accept-Language": language.get(),
      ...(community && { "Ruche-Community": community }),
      ...(token && { Authorization: `Bearer ${token}` }),
    };
    const show = (status: string, running: boolean, ...answers: unknown[]) => {
      if (!signal.aborted)
        setOutcome((old) => ({
          status,
          running,
          answers: [...answers, ...(old?.answers ?? [])].slice(0, keptAnswers),
        }));
    };
    setOutcome({ status: subscription ? t.listening : t.running, answers: [], running: true });

    if (subscription) {
      const client = createClient({
        url: `${location.origin.replace(/^http/, "ws")}/graphql`,
        connectionParams: headers,
        retryAttempts: 0,
      });
      const stop = client.subscribe(payload, {
        next: (answer) => show(t.listening, true, answer),
        error: (cause) =>
          Array.isArray(cause)
            ? show(t.ended, false, { errors: cause })
            : show(cause instanceof CloseEvent ? t.closed(cause.code) : common.unreachable, false),
        complete: () => show(t.ended, false),
      });
      return signal.addEventListener("abort", stop);
    }

    const start = performance.now();
    fetch("/graphql", {
      method: "POST",
      headers: { ...headers, "Content-Type": "application/json" },
      credentials: token ? "omit" : "same-origin",
      body: JSON.stringify(payload),
      signal,
    })
      .then((response) => response.json())
      .then(
        (answer) => show(t.took(Math.round(performance.now() - start)), false, answer),
        () => show(common.unreachable, false),
      );
  }

  function stop() {
    present.current?.abort();
    setOutcome((old) => old && { ...old, status: t.stopped, running: false });
  }
  return { outcome, run, stop };
}

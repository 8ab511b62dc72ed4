import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import { currentGuild, withSearch } from "@/app/router";
import { createStore } from "@/app/store";
import { common } from "@/i18n/common";
import { language } from "@/i18n/texts";

/** A generated operation, from `./operations`. */
export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

/** A refusal, in the reader's language. The code is one of the contract's, or NETWORK when no answer came. */
export class ApiError extends Error {
  readonly code: string;
  /** The input that is at fault. */
  readonly field: string | undefined;

  constructor(
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
    this.code = typeof details.code === "string" ? details.code : "INTERNAL";
    this.field = typeof details.field === "string" ? details.field : undefined;
  }
}

export const unreachable = () => new ApiError(common.unreachable, { code: "NETWORK" });

export interface ServerError {
  message: string;
  extensions?: Record<string, unknown>;
}

/** Counts the refusals that suggest that the viewer's rank or session has changed. */
export const denials = createStore(0);

export function refusal({ message, extensions }: ServerError): ApiError {
  const error = new ApiError(message, extensions);
  if (error.code === "FORBIDDEN" || error.code === "UNAUTHENTICATED") denials.set(denials.get() + 1);
  return error;
}

/** The headers of a request, which a websocket sends in `connection_init`. */
export function contextHeaders(): Record<string, string> {
  const guild = currentGuild();
  return { "Accept-Language": language.get(), ...(guild && { "Ruche-Community": guild }) };
}

/** Where a resource's file is downloaded from. */
export function fileURL(file: { path: string }): string {
  return withSearch(file.path, { community: currentGuild() });
}

/** Fetches a file that the server may refuse to make. It rejects with an ApiError, and nothing else. */
export async function download(path: string): Promise<Blob> {
  const response = await fetch(path, { headers: contextHeaders() }).catch(() => undefined);
  const file = response?.ok && (await response.blob().catch(() => undefined));
  if (file) return file;
  // The server's refusals are plain text, unlike a proxy's page.
  if (!response?.headers.get("Content-Type")?.startsWith("text/plain")) throw unreachable();
  const message = await response.text().catch(() => common.unreachable);
  throw refusal({ message, extensions: response.status === 401 ? { code: "UNAUTHENTICATED" } : {} });
}

/** JSON, or a multipart form when the variables hold files. */
function encode(query: string, variables: unknown): string | FormData {
  const files = new Map<string, Blob>();
  const extract = (value: unknown, path: string): unknown => {
    if (value instanceof Blob) return (files.set(path, value), null);
    if (Array.isArray(value)) return value.map((item, i) => extract(item, `${path}.${i}`));
    if (!value || typeof value !== "object") return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, extract(item, `${path}.${key}`)]));
  };
  const json = JSON.stringify({ query, variables: extract(variables, "variables") });
  if (!files.size) return json;

  const form = new FormData();
  form.set("operations", json);
  form.set("map", JSON.stringify(Object.fromEntries([...files.keys()].map((path, i) => [i, [path]]))));
  [...files.values()].forEach((file, i) => form.set(`${i}`, file));
  return form;
}

/** Sends a query or a mutation. It rejects with an ApiError, and nothing else. */
export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  { key, signal }: { key?: string; signal?: AbortSignal } = {},
): Promise<Data> {
  const body = encode(operation.toString(), variables);
  const headers = contextHeaders();
  if (typeof body === "string") headers["Content-Type"] = "application/json";
  if (key) headers["Idempotency-Key"] = key;

  const answer = await fetch("/graphql", { method: "POST", headers, body, signal })
    .then((response) => response.json() as Promise<{ data?: Data; errors?: ServerError[] }>)
    .catch(() => undefined);
  if (answer?.errors?.[0]) throw refusal(answer.errors[0]);
  if (!answer?.data) throw unreachable();
  return answer.data;
}

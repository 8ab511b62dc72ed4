import type { Attempt } from "@/api/mutation";

/** Several mutations of one form, as one. */
export function combined(...attempts: Attempt[]): Attempt {
  const busy = attempts.some((one) => one.busy);
  return { busy, error: busy ? undefined : attempts.find((one) => one.error)?.error };
}

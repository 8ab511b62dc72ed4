import type { ComponentChildren } from "preact";
import { Icon } from "./Icon";

export type Tone = "neutral" | "honey" | "success" | "warning" | "danger" | "info";

interface Props {
  tone?: Tone;
  children: ComponentChildren;
}

export function Badge({ tone = "neutral", children }: Props) {
  return <span class={`badge tone-${tone}`}>{children}</span>;
}

/** A message in the flow of a page. One of danger is announced at once. */
export function Notice({ tone = "info", children }: Props) {
  return (
    <div class={`notice tone-${tone}`} role={tone === "danger" ? "alert" : undefined}>
      <Icon name={tone === "success" ? "check" : tone === "danger" || tone === "warning" ? "alert" : "info"} />
      <div>{children}</div>
    </div>
  );
}

import type { ComponentChildren } from "preact";
import { useEffect, useId } from "preact/hooks";

export function useTitle(title: string) {
  useEffect(() => void (document.title = `${title} · Ruche`), [title]);
}

interface Props {
  title: string;
  subtitle?: ComponentChildren;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** A page, with its one top heading. It names the browser's tab too. */
export function Page({ title, subtitle, actions, children }: Props) {
  useTitle(title);
  return (
    <div class="page">
      <Heading subtitle={subtitle} actions={actions}>
        <h1>{title}</h1>
      </Heading>
      {children}
    </div>
  );
}

/** A titled section of a page. */
export function Card({ title, subtitle, actions, children }: Props) {
  const id = useId();
  return (
    <section class="card stack" aria-labelledby={id}>
      <Heading subtitle={subtitle} actions={actions}>
        <h2 id={id}>{title}</h2>
      </Heading>
      {children}
    </section>
  );
}

function Heading({ subtitle, actions, children }: Omit<Props, "title">) {
  return (
    <div class="row spread">
      <div>
        {children}
        {subtitle && <div class="muted">{subtitle}</div>}
      </div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

/** Links to the views of one page. */
export function Tabs({
  label,
  tabs,
}: {
  label: string;
  tabs: { name: string; href: string; current: boolean; count?: number }[];
}) {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(({ name, href, current, count }) => (
        <a key={href} href={href} aria-current={current ? "page" : undefined}>
          {name} {!!count && <span class="count">{count}</span>}
        </a>
      ))}
    </nav>
  );
}

/** A figure, which leads to its rows when it has an `href`. Put several in a `.figures`. */
export function Figure({
  label,
  value,
  hint,
  href,
}: {
  label: string;
  value: string;
  hint?: ComponentChildren;
  href?: string;
}) {
  const content = (
    <>
      <span class="muted">{label}</span> <strong>{value}</strong> {hint && <span class="small muted">{hint}</span>}
    </>
  );
  return href ? (
    <a class="card figure" href={href}>
      {content}
    </a>
  ) : (
    <div class="card figure">{content}</div>
  );
}

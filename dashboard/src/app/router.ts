import { leaveScroll, restoreScroll } from "./scroll";
import { createStore, useStore } from "./store";

const address = createStore(location.href);

/** Paths that the server answers itself. */
const served = /^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/;

/** The address of the list that the present page lies under, and was reached from. History keeps it over a reload. */
const openedFrom = () => (history.state as { list?: string } | null)?.list;

/** Goes to an address. Another page opens at its top, unless the reader is `returning` to it. */
export function navigate(to: string, { replace = false, returning = false } = {}) {
  const { pathname } = new URL(to, location.href);
  const samePage = pathname === location.pathname;
  const list = [openedFrom(), location.href].find((href) => href && pathname.startsWith(`${new URL(href).pathname}/`));
  leaveScroll(address.get());
  history[replace ? "replaceState" : "pushState"]({ list }, "", to);
  address.set(location.href);
  if (!samePage) scrollTo(0, 0);
  if (returning) restoreScroll(location.href);
}

/**
 * Makes ordinary links, and the back button, change the page without loading it again. The back button, and a link
 * that has `data-return`, find the page scrolled as it was left.
 */
export function followLinks() {
  addEventListener("popstate", () => {
    leaveScroll(address.get());
    address.set(location.href);
    restoreScroll(location.href);
  });
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    if (!(link instanceof HTMLAnchorElement) || event.defaultPrevented) return;
    if (event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    if (link.target || link.hash || link.hasAttribute("download")) return;
    if (link.origin !== location.origin || served.test(link.pathname)) return;
    event.preventDefault();
    navigate(link.href, { returning: link.hasAttribute("data-return") });
  });
}

export function useAddress(): URL {
  return new URL(useStore(address));
}

/** Parameters of an address. Empty ones are left out. */
export type Search = Record<string, string | number | null | undefined>;

export function withSearch(path: string, search: Search = {}): string {
  const query = new URLSearchParams(
    Object.entries(search).flatMap(([name, value]) => (value == null || value === "" ? [] : [[name, `${value}`]])),
  ).toString();
  return query ? `${path}?${query}` : path;
}

/** The present address, with some parameters changed. */
export function here(changes: Search): string {
  return withSearch(location.pathname, { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes });
}

/** The address's parameters, and a function that changes some. Pass `replace` while someone types. */
export function useSearch() {
  const search: Partial<Record<string, string>> = Object.fromEntries(useAddress().searchParams);
  return [search, (changes: Search, options?: { replace?: boolean }) => navigate(here(changes), options)] as const;
}

/** The guild that the address names. */
export function currentGuild(): string | undefined {
  return /^\/c\/(\d+)/.exec(location.pathname)?.[1];
}

/** The address of a page of the present community. */
export function to(path: string, search?: Search): string {
  return withSearch(`/c/${currentGuild()}/${path}`, search);
}

/** The address of a list: with its filters when this page is the list or was opened from it, and with some changed. */
export function backTo(path: string, changes?: Search): string {
  const list = [location.href, openedFrom()]
    .map((href) => new URL(href ?? location.href))
    .find(({ pathname }) => pathname === to(path));
  return to(path, { ...Object.fromEntries(list?.searchParams ?? []), ...changes });
}

/** The values of a pattern's `:names`, or null when the path is another one. */
export function match(pattern: string, path: string): Record<string, string> | null {
  const [wanted, given] = [pattern.split("/"), path.replace(/\/$/, "").split("/")];
  if (wanted.length !== given.length) return null;
  const params: Record<string, string> = {};
  for (const [i, part] of wanted.entries()) {
    if (part.startsWith(":") && given[i]) params[part.slice(1)] = given[i];
    else if (part !== given[i]) return null;
  }
  return params;
}

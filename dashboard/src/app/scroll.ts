/** How far each address was scrolled when it was last left. */
const positions = new Map<string, number>();

const beforeReload = "ruche.scroll";
const longestLoad = 15_000;

let holding: AbortController | undefined;

/** Notes how far the page is scrolled, as it leaves an address. */
export function leaveScroll(href: string) {
  holding?.abort();
  positions.set(href, scrollY);
}

/** Scrolls to where an address was left, and stays there while its page loads, until the reader scrolls. */
export function restoreScroll(href: string) {
  const top = positions.get(href);
  if (top === undefined) return;
  const hold = (holding = new AbortController());
  const page = document.documentElement;
  let reached = { top, height: 0 };
  function scroll() {
    scrollTo({ top });
    reached = { top: scrollY, height: page.scrollHeight };
  }
  const resizes = new ResizeObserver(scroll);
  resizes.observe(document.body);
  hold.signal.addEventListener("abort", () => resizes.disconnect());
  // The browser scrolls too, when the page's height changes.
  const byReader = () => scrollY !== reached.top && page.scrollHeight === reached.height;
  addEventListener("scroll", () => byReader() && hold.abort(), { signal: hold.signal });
  for (const act of ["pointerdown", "keydown"]) addEventListener(act, () => hold.abort(), { signal: hold.signal });
  setTimeout(() => hold.abort(), longestLoad);
  scroll();
}

/** Takes scrolling over from the browser, which restores it before a page has its content. */
export function manageScroll() {
  history.scrollRestoration = "manual";
  try {
    const top = Number(sessionStorage.getItem(beforeReload));
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    addEventListener("pagehide", () => sessionStorage.setItem(beforeReload, `${scrollY}`));
    if (load?.type === "reload") positions.set(location.href, top);
    restoreScroll(location.href);
  } catch {
    // Storage is blocked: a reload starts at the top.
  }
}

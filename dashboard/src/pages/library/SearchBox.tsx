import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { request } from "@/api/client";
import { LibraryFinishedSearchDocument } from "@/api/operations";
import { here, navigate, useSearch } from "@/app/router";
import { Icon } from "@/ui/Icon";
import { useShortcuts, useSingleKeys } from "@/ui/shortcuts";
import { searching } from "./texts";

/** After how long without a key the results follow the text, and the text is taken as finished. */
const pause = 200;
const rest = 2000;

const searchFor = (q: string) => navigate(here({ q, missed: null }), { replace: true });

/** Sends a finished search once, so that the server counts it if it finds nothing. The list shows any failure. */
function useCounted(search: string | undefined) {
  const sent = useRef<string | undefined>(undefined);
  useEffect(() => {
    if (!search || search === sent.current) return;
    sent.current = search;
    request(LibraryFinishedSearchDocument, { search }).catch(() => undefined);
  }, [search]);
}

/** Edits the address's `q`. With `missed`, staff are looking at a missed search, which doesn't count again. */
export function SearchBox() {
  const [{ q = "", missed }] = useSearch();
  const [unfinished, setUnfinished] = useState<string>();
  const box = useRef<HTMLInputElement>(null);
  useCounted(unfinished === undefined && !missed ? q.trim() : undefined);
  useShortcuts({
    "/": () => {
      box.current?.focus();
      box.current?.select();
    },
  });
  const singleKeys = useSingleKeys();

  useLayoutEffect(() => {
    if (unfinished === undefined) return;
    const drop = () => setUnfinished(undefined);
    const timers = [setTimeout(() => searchFor(unfinished), pause), setTimeout(drop, rest)];
    addEventListener("popstate", drop);
    return () => {
      timers.forEach(clearTimeout);
      removeEventListener("popstate", drop);
    };
  }, [unfinished]);

  function finish() {
    if (unfinished !== undefined && unfinished !== q) searchFor(unfinished);
    setUnfinished(undefined);
  }
  return (
    <form
      class="search-box"
      onSubmit={(event) => {
        event.preventDefault();
        finish();
        // A phone's keyboard hides the results.
        if (matchMedia("(pointer: coarse)").matches) box.current?.blur();
      }}
    >
      <Icon name="search" />
      <input
        ref={box}
        type="search"
        aria-label={searching.label}
        aria-keyshortcuts={singleKeys ? "/" : undefined}
        placeholder={searching.placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="search"
        value={unfinished ?? q}
        onInput={(event) => setUnfinished(event.currentTarget.value)}
        onBlur={(event) => event.currentTarget.isConnected && finish()}
      />
      {singleKeys && <kbd aria-hidden="true">/</kbd>}
    </form>
  );
}

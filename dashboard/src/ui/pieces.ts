/** A piece of what someone wrote. A link's `text` is its address, and its `label` what was meant to mask it. */
export type Piece =
  { kind: "text" | "code" | "block"; text: string } | { kind: "link"; text: string; href: string; label?: string };

const address = /https?:\/\/[^\s<>`"\p{C}]+/u.source;
const marks = new RegExp(
  [
    /\\(?<escaped>[`[<])/.source,
    /\n?```(?:[\w+#.-]*\r?\n)?(?<block>[^]+?)\r?\n?```\n?/.source,
    /(?<ticks>``?)(?!`)(?<code>[^]*?[^`])\k<ticks>(?!`)/.source,
    String.raw`\[(?<label>[^[\]\n]+)\]\((?:<(?<enclosed>${address})>|(?<masked>https?://(?:[^\s<>()\p{C}]|\([^\s<>()\p{C}]*\))+))\)`,
    `<(?<bracketed>${address})>`,
    `(?<bare>${address})`,
  ].join("|"),
  "giu",
);

const openers = { ")": "(", "]": "[", "}": "{" };

/** An address without the punctuation of the sentence, or the emphasis, that `before` began around it. */
function trimmed(typed: string, before: string): string {
  const count = (mark: string) => typed.split(mark).length;
  const unopened = new Map(Object.entries(openers).map(([close, open]) => [close, count(close) - count(open)]));
  let end = typed.length;
  for (; ; end--) {
    const last = typed[end - 1]!;
    const extra = unopened.get(last) ?? 0;
    if (extra > 0) unopened.set(last, extra - 1);
    else if (!".,;:!?'’»…".includes(last) && !("*_~|".includes(last) && before.includes(last))) break;
  }
  return typed.slice(0, end);
}

/** A link, unless its address is malformed or opens with a user name, which passes for a site. */
function link(typed: string, label?: string): Piece | undefined {
  try {
    const { href, hostname, username, password } = new URL(typed);
    if (username || password || !/^https?:/.test(href)) return;
    // A site's name in another alphabet may look like one that it isn't.
    return { kind: "link", text: hostname.includes("xn--") ? href : typed, href, label };
  } catch {
    return;
  }
}

/** Finds code and http(s) links as Discord's Markdown writes them. All the rest is text. */
export function readMarkup(source: string): Piece[] {
  const pieces: Piece[] = [];
  let read = 0;
  for (const { 0: whole, index, groups } of source.matchAll(marks)) {
    const { escaped, block, code, label, enclosed, masked, bracketed, bare } = groups!;
    const before = source.slice(read, index);
    const typed = bare ? trimmed(bare, before.slice(before.lastIndexOf("\n") + 1)) : whole;
    let piece: Piece | undefined;
    if (escaped) piece = { kind: "text", text: escaped };
    else if (block) piece = { kind: "block", text: block };
    else if (code) piece = { kind: "code", text: code };
    else piece = link(enclosed ?? masked ?? bracketed ?? typed, label);
    if (!piece) continue;
    pieces.push({ kind: "text", text: before }, piece);
    read = index + typed.length;
  }
  return [...pieces, { kind: "text" as const, text: source.slice(read) }].filter(({ text }) => text);
}

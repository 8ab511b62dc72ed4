import { readMarkup, type Piece } from "./pieces";
import "./markup.css";

/** What someone wrote, with its code and its links. A masked link shows its label, then its address. */
export function Markup({ text }: { text: string }) {
  return <div class="prose markup">{readMarkup(text).map(whole)}</div>;
}

function whole(piece: Piece) {
  if (piece.kind === "text") return piece.text;
  if (piece.kind !== "link") return piece.kind === "block" ? <pre>{piece.text}</pre> : <code>{piece.text}</code>;
  const link = (
    <a href={piece.href} dir="ltr" target="_blank" rel="noopener noreferrer nofollow ugc">
      {piece.text}
    </a>
  );
  if (!piece.label || piece.label === piece.text) return link;
  return (
    <>
      <bdi>{piece.label}</bdi> ({link})
    </>
  );
}

/** The same as running text, for a place that cuts it short: nothing in it can be clicked. */
export function Excerpt({ text }: { text: string }) {
  return <p class="excerpt markup muted">{readMarkup(text).map(brief)}</p>;
}

function brief(piece: Piece) {
  if (piece.kind === "text") return piece.text;
  if (piece.kind === "link") return piece.label ? `${piece.label} (${piece.text})` : piece.text;
  const code = <code>{piece.text}</code>;
  return piece.kind === "block" ? <> {code} </> : code;
}

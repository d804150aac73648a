// Descriptions and changelog entries, which are wrapped for a terminal, as paragraphs and lists that fit any screen.
import { html, type Markup } from "./html";

interface Piece {
  kind: "paragraph" | "item" | "heading" | "verbatim";
  content: string;
}

function piecesOf(lines: string[]): Piece[] {
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (const line of lines) {
    const [start, bullet] = /^\s*([*+-]) +|^#{1,6} +/.exec(line) ?? [];
    // Policy 5.6.13: a line that starts with a further space is shown as it is, and the others are wrapped.
    const kind = /^\s/.test(line) ? "verbatim" : "paragraph";
    if (!line.trim()) open = undefined;
    else if (start) pieces.push((open = { kind: bullet ? "item" : "heading", content: line.slice(start.length) }));
    else if (open?.kind === "item" && kind === "verbatim") open.content += ` ${line.trim()}`;
    else if (open?.kind === kind) open.content += (kind === "verbatim" ? "\n" : " ") + line;
    else pieces.push((open = { kind, content: line }));
  }
  return pieces;
}

function markupOf({ kind, content }: Piece, at: number, pieces: Piece[]): Markup {
  if (kind === "heading") return html`<p><b>${content}</b></p>`;
  if (kind === "verbatim") return html`<p class="verbatim">${content}</p>`;
  if (kind === "paragraph") return html`<p>${content}</p>`;
  const start = pieces[at - 1]?.kind === "item" ? undefined : html`<ul>`;
  const end = pieces[at + 1]?.kind === "item" ? undefined : html`</ul>`;
  return html`${start}<li>${content}</li>${end}`;
}

/** Empty if the lines hold no text. */
export const prose = (lines: string[]): Markup[] => piecesOf(lines).map(markupOf);

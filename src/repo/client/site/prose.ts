// Descriptions and changelog entries, which are wrapped for a terminal, as paragraphs and lists that fit any screen.
import { text } from "./markup";

interface Piece {
  kind: "paragraph" | "item" | "heading" | "verbatim";
  content: string;
}

function piecesOf(lines: string[]): Piece[] {
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (const line of lines) {
    const [start, bullet] = /^\s*([*+-]) +|^#{1,6} +/.exec(line) ?? [];
    // Policy 5.6.13: a line that starts with a further space stands as it is, and the others flow.
    const kind = /^\s/.test(line) ? "verbatim" : "paragraph";
    if (!line.trim()) open = undefined;
    else if (start) pieces.push((open = { kind: bullet ? "item" : "heading", content: line.slice(start.length) }));
    else if (open?.kind === "item" && kind === "verbatim") open.content += ` ${line.trim()}`;
    else if (open?.kind === kind) open.content += (kind === "verbatim" ? "\n" : " ") + line;
    else pieces.push((open = { kind, content: line }));
  }
  return pieces;
}

export function prose(lines: string[]): string {
  const markup = piecesOf(lines).map(({ kind, content }) => {
    if (kind === "item") return `<ul><li>${text(content)}</li></ul>`;
    if (kind === "heading") return `<p><b>${text(content)}</b></p>`;
    return `<p${kind === "verbatim" ? ' class="verbatim"' : ""}>${text(content)}</p>`;
  });
  return markup.join("").replaceAll("</ul><ul>", "");
}

const MOST_CHANGES = 200;

/** A release's notes, which are Markdown, as the items of a changelog. */
export function changesIn(notes: string): string[] {
  const text = notes
    .replace(/\r\n?/g, "\n")
    .replace(/<!--[^]*?(-->|$)|^```[^]*?(^```|$(?!\n))/gm, "")
    .replace(/^\s*(#+ .*|\|.*|[-=*_]{3,}|<\/?[a-z].*>)\s*$/gm, "");
  return text
    .split(/\n\s*\n|\n(?=\s*[-*+] )/)
    .map((item) => item.replace(/[\p{Cc}\s]+/gu, " ").trim())
    .map((item) =>
      item
        .replace(/^[-*+] /, "")
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, "$1")
        .replaceAll("**", ""),
    )
    .filter(Boolean)
    .slice(0, MOST_CHANGES);
}

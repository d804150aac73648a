/** A piece of a report. All text is plain: each front end escapes it for its own medium. */
export type Block =
  { heading: string } | { text: string; link?: string } | { code: string } | { columns: string[]; rows: string[][] };

export interface Annotation {
  title?: string;
}

export type Unit = "items" | "bytes" | "percent";

/** How the core talks to the user, on a terminal or in a workflow log. */
export interface Reporter {
  info(message: string): void;
  notice(message: string, annotation?: Annotation): void;
  warn(message: string, annotation?: Annotation): void;
  error(message: string, annotation?: Annotation): void;
  /** One line that changes on a terminal, and a few plain ones in a log. */
  progress(label: string, done: number, total: number, unit?: Unit): void;
  /** The result of a command, for people. */
  report(blocks: Block[]): void;
  /** For the job summary alone, where there is one: what the log has been told in another form. */
  summarize?(blocks: Block[]): void;
  /** The result of a command, for scripts. */
  json(value: unknown): void;
}

/** Lays blocks out for a fixed-width display. */
export function plainText(blocks: Block[]): string {
  return blocks
    .map((block) => {
      if ("heading" in block) return block.heading;
      if ("text" in block) return block.link ? `${block.text} ${block.link}` : block.text;
      if ("code" in block) return block.code.replace(/^/gm, "  ");
      const rows = [block.columns.map((title) => title.toUpperCase()), ...block.rows];
      const widths = block.columns.map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
      const line = (row: string[]) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join("  ");
      return rows.map((row) => line(row).trimEnd()).join("\n");
    })
    .join("\n\n");
}

import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import { progressInLog } from "../base/progress";
import { type Block, plainText, type Reporter } from "../base/reporter";
import { printable } from "../base/secrets";
import { escapeHtml } from "../base/text";

/** A summary over 1 MiB is dropped whole. */
const MOST_ROWS = 300;
const MOST_BLOCKS = 100;
const LONGEST_TEXT = 5000;

/** The runner obeys "::" at the start of a line, and "##[" anywhere in it. */
function inert(text: string): string {
  return printable(text)
    .replace(/^([\s\ufffd]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}

/** Inside an HTML block, Markdown is not read until an empty line, and no line break survives this. */
const html = (text: string) =>
  escapeHtml(printable(text).slice(0, LONGEST_TEXT))
    .replace(/[[\]`*]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll("\n", "<br>");

const anchor = (address: string) =>
  /^https?:\/\//.test(address) ? `<a href="${html(address)}">${html(address)}</a>` : html(address);

function markup(block: Block): string {
  if ("heading" in block) return `<h3>${html(block.heading)}</h3>`;
  if ("text" in block) return `<p>${html(block.text)}${block.link ? ` ${anchor(block.link)}` : ""}</p>`;
  if ("code" in block) {
    const code = printable(block.code).slice(0, LONGEST_TEXT);
    const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    return `${fence}\n${code}\n${fence}`;
  }
  const row = (cells: string[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${html(cell)}</${tag}>`).join("")}</tr>`;
  const rest = block.rows.length > MOST_ROWS ? `\n<p>The log has ${block.rows.length - MOST_ROWS} more.</p>` : "";
  return `<table>\n${[row(block.columns, "th"), ...block.rows.slice(0, MOST_ROWS).map((cells) => row(cells, "td"))].join("\n")}\n</table>${rest}`;
}

function summarize(blocks: Block[]): void {
  const summary = process.env.GITHUB_STEP_SUMMARY;
  const parts = blocks.slice(0, MOST_BLOCKS).map((block) => `${markup(block)}\n\n`);
  if (summary) appendFileSync(summary, parts.join(""));
}

export const actionReporter: Reporter = {
  info: (message) => core.info(inert(message)),
  notice: (message, annotation) => core.notice(inert(message), annotation),
  warn: (message, annotation) => core.warning(inert(message), annotation),
  error: (message, annotation) => core.error(inert(message), annotation),
  progress: progressInLog((line) => core.info(inert(line))),
  json: (value) => core.info(inert(JSON.stringify(value, null, 2))),
  report(blocks) {
    core.info(inert(plainText(blocks)));
    summarize(blocks);
  },
  summarize,
};

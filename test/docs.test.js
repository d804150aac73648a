// The manual must stay true to the project: its links lead somewhere, and the errors that it quotes exist.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT, read } from "./kit/system.js";

function filesBelow(folder, pattern) {
  const names = readdirSync(join(PROJECT, folder), { recursive: true });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

const manual = filesBelow("docs", /\.md$/);
const pages = ["README.md", "examples/README.md", ...manual];

/** A `#` or a bracket in a block of code is not Markdown. */
const proseOf = (page) => read(PROJECT, page).replace(/^ *```[^]*?^ *```$/gm, "");

/** As GitHub makes it from a heading. */
function toAnchor(heading) {
  const kept = heading.toLowerCase().replace(/[^\w -]/g, "");
  return kept.replaceAll(" ", "-");
}

const anchorsOf = (page) => [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => toAnchor(heading));

/** Those inside the project, each with its file as a path from the top. */
function linksOf(page) {
  const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)];
  return links.map(([written, path, anchor]) => ({ written, file: path ? join(dirname(page), path) : page, anchor }));
}

function leadsSomewhere({ file, anchor }) {
  return existsSync(join(PROJECT, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each(pages)("every link in %s leads to a file, and to a heading if it names one", (page) => {
  const broken = linksOf(page).filter((link) => !leadsSomewhere(link));
  expect(broken.map(({ written }) => written)).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});

const sources = [...filesBelow("src", /\.ts$/), ...filesBelow("scripts/generate/templates", /\.(sh|yml)$/)];
const sourceTexts = sources.map((path) => read(PROJECT, path));
const blocks = [...read(PROJECT, "docs/errors.md").matchAll(/^```text\n([^]*?)\n```$/gm)];
const messages = blocks.flatMap(([, lines]) => lines.split("\n"));

test.each(messages)("one source file has the fixed words of the message: %s", (message) => {
  const pieces = message.split(/<[^>]*>/).map((piece) => piece.trim());
  expect(sourceTexts.some((text) => pieces.every((piece) => text.includes(piece)))).toBe(true);
});

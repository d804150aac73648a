// The repository's index.html.
import { createHash } from "node:crypto";
import { groupBy, unique } from "../../base/collections";
import { formatSize } from "../../base/limits";
import { urlPath } from "../../base/paths";
import { count, escapeHtml as html } from "../../base/text";
import { day } from "../../pgp/health";
import { fingerprintOf } from "../../pgp/keys";
import type { Signer } from "../../pgp/signers";
import { compareEntries, type Entry, filesOf, isAssetPath, sizeOf } from "../model/entry";
import { keyringName, type Profile } from "../model/profile";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { SCRIPT, STYLE } from "./page-assets";
import { mainEntries } from "./main-packages";
import { installLines } from "./recipes";
import { publishedName } from "./sources";

export const PAGE_MARK = "<!-- Written by debship, which replaces this file for as long as this line is in it. -->";

/** The browser lays out only the batches that are in view. */
const BATCH = 50;

/** What the install lines name: a suite's few programs, or nothing where there are too many to guess. */
export function suggestedPackages(profile: Profile, entries: Entry[]): string[] {
  const programs = entries.filter(
    ({ kind, name }) => kind === "deb" && name !== keyringName(profile) && !/-(dbgsym|dbg|dev|doc)$/.test(name),
  );
  const names = unique(programs.map((entry) => entry.name)).sort();
  return names.length <= 3 ? names : [];
}

function installSection({ profile }: Repository, suite: Suite, url: string, isFirst: boolean): string {
  const packages = mainEntries(profile, suite.entries);
  const facts = `${suite.architectures.join(", ")}; ${suite.components.join(", ")}`;
  return `<details${isFirst ? " open" : ""}><summary><b>${html(suite.name)}</b> <span class="soft">${html(facts)}</span></summary>
<pre>${html(installLines({ profile, suite, url, packages }))}</pre><button hidden>Copy</button>
${packages.length ? "" : "<p>Then install any package below with <code>sudo apt-get install NAME</code>.</p>"}</details>`;
}

function keySection({ profile }: Repository, signers: Signer[]): string {
  const links = ["key.asc", "key.gpg"]
    .map((name) => `<a href="${html(urlPath(publishedName(profile, name)))}">${name}</a>`)
    .join(", ");
  const keys = signers.map(
    ({ key, expires }) =>
      `<p><code>${fingerprintOf(key)}</code> <span class="soft">${expires ? `expires ${day(expires)}` : "never expires"}</span></p>`,
  );
  return `<h2>Signing ${signers.length > 1 ? "keys" : "key"}</h2>\n${keys.join("\n")}\n<p>Download: ${links}</p>`;
}

function downloadLink({ profile }: Repository, entry: Entry): string {
  const [{ path }] = filesOf(entry);
  const href = `${profile.assetsUrl && isAssetPath(path) ? profile.assetsUrl : "."}/${urlPath(path)}`;
  return `<span><a href="${html(href)}">${html(entry.architecture)}</a> ${formatSize(sizeOf(entry))}</span>`;
}

function packageList(repo: Repository, suites: Suite[]): string[] {
  const rows = suites
    .flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })))
    .sort((a, b) => compareEntries(a.entry, b.entry));
  return [...groupBy(rows, ({ entry }) => entry.name)].map(([name, versions]) => {
    const synopsis =
      versions
        .map(({ entry }) => entry.stanza.get("Description"))
        .find(Boolean)
        ?.split("\n", 1)[0] ?? "";
    const lines = [
      ...groupBy(versions, ({ suite, entry }) => `<code>${html(entry.version)}</code> ${html(suite.name)}`),
    ].map(([title, files]) => `<p>${title} ${files.map(({ entry }) => downloadLink(repo, entry)).join(" ")}</p>`);
    return `<article><h3>${html(name)}</h3> <p class="soft">${html(synopsis)}</p> ${lines.join(" ")}</article>\n`;
  });
}

export function renderPage(repo: Repository, signers: Signer[], url: string): string {
  const isMain = (suite: Suite) => Number(suite.name === repo.profile.mainSuite);
  const suites = [...repo.suites.values()].sort((a, b) => isMain(b) - isMain(a) || a.name.localeCompare(b.name, "en"));
  const title = html(suites[0]?.fields.get("Label") ?? repo.profile.name);
  const packages = packageList(repo, suites);
  const batches = Array.from({ length: Math.ceil(packages.length / BATCH) }, (_, at) =>
    packages.slice(at * BATCH, (at + 1) * BATCH),
  );
  const snapshots = repo.snapshotNames().map((name) => `<code>${html(name)}</code>`);
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;
  return `<!doctype html>
${PAGE_MARK}
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${title}: APT repository</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
<p class="soft">APT repository for Debian and Ubuntu: ${count(packages.length, "package")} in ${count(suites.length, "suite")}.</p>
<h2>Install</h2>
${suites.map((suite, at) => installSection(repo, suite, url, at === 0)).join("\n")}
${snapshots.length ? `<p>Snapshots, for the <code>Suites:</code> line of the sources file: ${snapshots.join(", ")}</p>` : ""}
${keySection(repo, signers)}
<h2>Packages</h2>
<input id="filter" type="search" placeholder="Filter packages" aria-label="Filter packages" hidden>
<p id="status" role="status"></p>
${batches.map((batch) => `<div class="batch">\n${batch.join("")}</div>`).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>
`;
}

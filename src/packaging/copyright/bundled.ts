// Other people's code in a package, as far as its files show it.
import { posix } from "node:path";
import { groupBy, isDefined, unique } from "../../base/collections";
import { LIMITS, MiB } from "../../base/limits";
import { compareText } from "../../base/text";
import { bytesOf, withContent } from "../../debian/deb-writer";
import { holdersIn, isLicenceFile, lenientText } from "../../project/licences/project-terms";
import { recognise } from "../../project/licences/recognise";
import type { Draft, Planned } from "../draft/draft";

/** A folder with terms of its own. */
export interface Component {
  /** Globs of installed paths. */
  files: string[];
  holders: string[];
  licence?: string;
  licenceFiles: string[];
}

const read = (item: Planned | undefined) =>
  item?.type === "file" && item.size < LIMITS.textFile ? lenientText(bytesOf(item)) : "";

const MODULE = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/.@][^/]*)\/package\.json$/;
const WHEEL = /^(.*\.dist-info)\/METADATA$/;
const VENDORED = /\/(vendor|vendored|_vendor|third[-_]?party|3rdparty|external|deps|gems)\//;

function declaredIn(manifest: string): string | undefined {
  const [, declared] =
    /^License-Expression: (.+)$/m.exec(manifest) ??
    /^License: (.+)$/m.exec(manifest) ??
    /"license": *"([^"]+)"/.exec(manifest) ??
    [];
  // Only what has the form of an SPDX expression.
  return /^(?!UNKNOWN|UNLICENSED)\(?[\w.+-]+( (OR|AND|WITH) \(?[\w.+-]+\)?)*\)?$/.test(declared ?? "")
    ? declared
    : undefined;
}

/** A wheel's RECORD lists what it installed beside its .dist-info folder. */
function filesOfWheel(draft: Draft, folder: string): string[] {
  const tops = read(draft.items.get(`${folder}/RECORD`)).match(/^(?!\.\.|__pycache__)[^/,"\n]+\/?/gm) ?? [];
  return unique([`${folder}/*`, ...tops.map((top) => `${posix.dirname(folder)}/${top.replace(/\/$/, "/*")}`)]);
}

/** Modules of Node and Python, and other folders whose licence file is not one of `ownTexts`. */
export function bundledComponents(draft: Draft, ownTexts: string[]): Component[] {
  const items = [...draft.items.values()].filter(
    ({ type, path }) => type === "file" && !path.startsWith("usr/share/doc/"),
  );
  const licenceFiles = groupBy(
    items.filter(({ path }) => isLicenceFile(posix.basename(path))),
    ({ path }) => /^.*\.dist-info(?=\/)/.exec(path)?.[0] ?? posix.dirname(path),
  );
  const manifests = new Map(
    items.flatMap((item) =>
      [MODULE, WHEEL]
        .map((form) => form.exec(item.path)?.[1])
        .filter(isDefined)
        .map((folder) => [folder, item]),
    ),
  );
  const components: Component[] = [];
  for (const folder of unique([...manifests.keys(), ...licenceFiles.keys()]).sort(compareText)) {
    const files = licenceFiles.get(folder) ?? [];
    const texts = files.map(read);
    const isVendored = VENDORED.test(`${folder}/`);
    const isOwn = texts.length > 0 && texts.every((text) => ownTexts.includes(text));
    // The project's own module, or a copy of its licence; many projects have the same text of Apache's.
    if (isOwn && !isVendored && !/node_modules\/.*node_modules\/|\.dist-info$/.test(folder)) continue;
    const recognised = unique(texts.map(recognise));
    // Outside a module it is not known which files a licence is for.
    const covered = manifests.has(folder) || isVendored ? [`${folder}/*`] : [];
    components.push({
      files: WHEEL.test(`${folder}/METADATA`) ? filesOfWheel(draft, folder) : covered,
      holders: unique(texts.flatMap(holdersIn)),
      licence: declaredIn(read(manifests.get(folder))) ?? (recognised.length === 1 ? recognised[0] : undefined),
      licenceFiles: files.map(({ path }) => `/${path}`),
    });
  }
  return components;
}

/** Traces that linkers leave: Go's list of modules, and the paths in Rust's panic messages. */
const TRACES: [mark: string, name: RegExp][] = [
  ["\ndep\t", /^\ndep\t([\w./~-]+\tv[\w.+-]+)\t/],
  ["/registry/src/", /^\/registry\/src\/[\w.-]+\/([\w-]+?-\d+\.\d+\.\d+[\w.+-]*)\//],
];
const LONGEST_TRACE = 400;

/** The modules of others that were linked into a program. */
export function linkedModules(program: Planned): string[] {
  const found = new Set<string>();
  withContent(program, (source) => {
    for (let start = 0; start < source.size; start += 4 * MiB) {
      const bytes = source.read(start, 4 * MiB + LONGEST_TRACE);
      for (const [mark, form] of TRACES) {
        for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
          const name = form.exec(bytes.toString("latin1", at, at + LONGEST_TRACE))?.[1];
          if (name) found.add(name.replace(/\t|-(?=\d+\.\d+\.\d)(?<!\t.*)/, " "));
        }
      }
    }
  });
  return [...found].sort(compareText);
}

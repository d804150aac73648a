// A machine-readable copyright file that says what the project's and the package's files say, and no more.
import { fold, Stanza } from "../../debian/control";
import { type LegalFile, readProjectTerms } from "../../project/licences/project-terms";
import type { ElfFile } from "../content/elf-files";
import { homepageOf } from "../control/fields";
import type { Draft } from "../draft/draft";
import { bundledComponents, type Component, linkedModules } from "./bundled";
import { debianExpression, pointersFor, projectLicence } from "./licence-field";

const NO_HOLDER = "unknown; no notice was found";

/** What lintian says of a text that is quoted whole because it is not exactly the licence that it resembles. */
const QUOTATION_TAGS: [RegExp, string[]][] = [
  [
    /GNU (Lesser |Library )?General Public License/i,
    [
      "copyright-not-using-common-license-for-gpl",
      "copyright-not-using-common-license-for-lgpl",
      "copyright-file-contains-full-gpl-license",
    ],
  ],
  [
    /Apache License/i,
    ["copyright-not-using-common-license-for-apache2", "copyright-file-contains-full-apache-2-license"],
  ],
];

function componentParagraph({ files, holders, licence, licenceFiles }: Component): Stanza {
  const expression = licence ? debianExpression(licence) : licenceFiles.length ? "custom" : "unspecified";
  const where = licenceFiles.map((path) => `See ${path}.`);
  return Stanza.of({
    Files: fold(files.map((glob) => glob.replace(/\s/g, "?"))),
    Copyright: fold(holders.length ? holders : [NO_HOLDER]),
    License: fold([
      expression,
      ...(where.length ? where : ["It comes without a licence file."]),
      ...pointersFor(expression),
    ]),
  });
}

function remarksOnOthers(components: Component[], programs: ElfFile[], notices: LegalFile[]): string[] {
  const loose = components.filter(({ files }) => files.length === 0).flatMap(({ licenceFiles }) => licenceFiles);
  const linked = programs.flatMap(({ item }) => {
    const modules = linkedModules(item).map((module) => ` ${module}`);
    return modules.length
      ? ["", `/${item.path} holds at least these modules, each under its own terms:`, ...modules]
      : [];
  });
  return [
    "This file was made from the project's licence files and from what is installed.",
    "Code of others that is compiled or packed into a program keeps its own terms, which may not be listed here.",
    ...(loose.length ? ["", "The package holds further terms in:", ...loose.map((path) => ` ${path}`)] : []),
    ...linked,
    ...notices.flatMap(({ path, text }) => ["", `The project's file ${path} says:`, "", ...text.split("\n")]),
  ];
}

export function copyrightText(draft: Draft, folder: string, programs: ElfFile[] = []): string {
  const terms = readProjectTerms(folder);
  const { expression, remark, paragraphs } = projectLicence(draft, terms);
  const components = bundledComponents(
    draft,
    terms.licences.map(({ text }) => text),
  );
  const quoted = [...terms.notices, ...terms.licences.filter(({ licence }) => !licence)];
  for (const [sign, tags] of QUOTATION_TAGS)
    if (quoted.some(({ text }) => sign.test(text.replace(/\s+/g, " "))))
      for (const tag of tags) draft.overrides.add(tag);
  if (!terms.holders.some((holder) => /^\d{4}/.test(holder))) draft.overrides.add("copyright-without-copyright-notice");
  return [
    Stanza.of({
      Format: "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/",
      "Upstream-Name": draft.name,
      Source: homepageOf(draft),
      Comment: fold(remarksOnOthers(components, programs, terms.notices)),
    }),
    Stanza.of({
      Files: "*",
      Copyright: fold(terms.holders.length ? terms.holders : [NO_HOLDER]),
      License: expression,
      Comment: remark,
    }),
    ...components.filter(({ files }) => files.length > 0).map(componentParagraph),
    ...paragraphs,
  ].join("\n");
}

export async function addCopyright(draft: Draft, programs: ElfFile[]): Promise<void> {
  const path = `${draft.docFolder}/copyright`;
  const given = draft.description.copyright;
  if (given) draft.items.delete(path);
  if (draft.items.has(path) || draft.items.get(draft.docFolder)?.type === "symlink") return;
  await draft.on("copyright", () =>
    draft.addFile(path, given ? draft.folder.readText(given) : copyrightText(draft, draft.folder.path, programs)),
  );
}

// conf/distributions, in reprepro's syntax. Nobody signs it, so it only seeds the suites of the first run; from
// then on it follows the Release files. Comments, other fields and other suites are kept.
import { DAY, parseDuration } from "../../base/duration";
import { about } from "../../base/errors";
import { words } from "../../base/text";
import { parseStanzas, Stanza } from "../../debian/control";
import { checkName, isArchitectureName } from "../../debian/names";
import { listedComponents, type Suite } from "./suite";

export const DISTRIBUTIONS = "conf/distributions";

const COPIED = ["Suite", "Origin", "Label", "Version", "Description", "NotAutomatic", "ButAutomaticUpgrades"];

/**
 * Releases that write format 1 stop at a Release file of a later format. Where the last suite has been dropped there
 * is none, so this line, which they cannot parse, stops them instead.
 */
const STOP_LINE = "Upgrade debship, since a later one wrote this repository.\n";

interface Paragraph {
  text: string;
  stanza?: Stanza;
}

function describeSuite(stanza: Stanza, suite: Suite, fingerprints: string[]): Stanza {
  const hasSources =
    words(stanza.get("Architectures")).includes("source") || suite.entries.some((entry) => entry.kind === "source");
  const signWith = words(stanza.get("SignWith")).map((id) => id.toUpperCase().replace(/^0X/, ""));
  const namesOurKeys =
    signWith.length === fingerprints.length && signWith.every((id) => fingerprints.some((print) => print.endsWith(id)));
  stanza.set("Codename", suite.name);
  for (const field of COPIED) stanza.set(field, suite.fields.get(field));
  return stanza
    .set(
      "Architectures",
      [...suite.architectures.filter((name) => name !== "all"), ...(hasSources ? ["source"] : [])].join(" "),
    )
    .set("Components", listedComponents(suite).join(" "))
    .set("ValidFor", suite.validFor ? `${Math.ceil(suite.validFor / DAY)}d` : undefined)
    .set("Contents", suite.contents ? (stanza.get("Contents") ?? "percomponent nocompatsymlink") : undefined)
    .set("SignWith", namesOurKeys ? stanza.get("SignWith") : fingerprints.join(" "));
}

export class Distributions {
  private readonly paragraphs: Paragraph[];

  constructor(text = "") {
    const texts = text
      .replace(STOP_LINE, "")
      .replace(/\r\n/g, "\n")
      .split(/\n(?:[ \t]*\n)+/)
      .filter((paragraph) => paragraph.trim());
    this.paragraphs = texts.map((each) => ({
      text: `${each.trimEnd()}\n`,
      stanza: about(DISTRIBUTIONS, () => parseStanzas(each)[0]),
    }));
  }

  private find(name: string): Stanza | undefined {
    return this.paragraphs.find(({ stanza }) => stanza?.get("Codename") === name)?.stanza;
  }

  seed(suite: Suite): void {
    const stanza = this.find(suite.name);
    if (!stanza) return;
    for (const field of COPIED) suite.fields.set(field, stanza.get(field) ?? suite.fields.get(field));
    const architectures = words(stanza.get("Architectures")).filter(
      (name) => name !== "source" && isArchitectureName(name),
    );
    if (architectures.length) suite.architectures = architectures;
    about(DISTRIBUTIONS, () => {
      suite.components = words(stanza.get("Components")).map(checkName);
      suite.validFor = parseDuration(stanza.get("ValidFor") ?? "never");
    });
    suite.contents = stanza.get("Contents") !== undefined;
  }

  gives({ name }: Suite, field: string): boolean {
    return this.find(name)?.get(field) !== undefined;
  }

  /** The fields that somebody has edited since debship wrote them for `suite`. */
  edits(suite: Suite): string[] {
    const stanza = this.find(suite.name);
    if (!stanza) return [];
    const expected = describeSuite(stanza.copy(), suite, []);
    return [...COPIED, "Architectures", "Components", "ValidFor"].filter(
      (field) => stanza.get(field) !== expected.get(field),
    );
  }

  render(suites: Suite[], dropped: string[], fingerprints: string[]): string {
    const added = suites
      .filter((suite) => !this.find(suite.name))
      .map(({ name }) => ({ text: "", stanza: Stanza.of({ Codename: name }) }));
    const nameOf = ({ stanza }: Paragraph) => stanza?.get("Codename") ?? "";
    const staying = [...this.paragraphs, ...added].filter((paragraph) => !dropped.includes(nameOf(paragraph)));
    const texts = staying.map((paragraph) => {
      const { text, stanza } = paragraph;
      const suite = suites.find(({ name }) => name === nameOf(paragraph));
      if (!suite || !stanza) return text;
      const updated = describeSuite(stanza.copy(), suite, fingerprints).toString();
      return text && updated === stanza.toString() ? text : (text.match(/^#.*\n/gm) ?? []).join("") + updated;
    });
    return [...(suites.length ? [] : [STOP_LINE]), ...texts].join("\n");
  }
}

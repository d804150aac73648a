// conf/distributions, in reprepro's syntax. Nobody signs it, so it only seeds a suite that was never published; for
// the others it follows the Release file. Comments, other fields and other suites are kept.
import { DAY, parseDuration } from "../../base/duration";
import { about } from "../../base/errors";
import { words } from "../../base/text";
import { parseStanzas, Stanza } from "../../debian/control";
import { checkName, isArchitectureName } from "../../debian/names";
import { listedComponents, type Suite } from "./suite";

export const DISTRIBUTIONS = "conf/distributions";

const COPIED = ["Suite", "Origin", "Label", "Version", "Description", "NotAutomatic", "ButAutomaticUpgrades"];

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
    const texts = [...this.paragraphs, ...added].flatMap(({ text, stanza }) => {
      const name = stanza?.get("Codename") ?? "";
      const suite = suites.find((each) => each.name === name);
      if (!suite || !stanza) return dropped.includes(name) ? [] : text;
      const updated = describeSuite(stanza.copy(), suite, fingerprints).toString();
      return text && updated === stanza.toString() ? text : (text.match(/^#.*\n/gm) ?? []).join("") + updated;
    });
    return texts.join("\n");
  }
}

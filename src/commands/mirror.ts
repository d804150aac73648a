import { about, UsageError, UserError } from "../base/errors";
import { displayUrl } from "../base/http";
import { words } from "../base/text";
import { checkName } from "../debian/names";
import { refuseOperands } from "../invocation/command";
import { readPublicKeys } from "../invocation/public-keys";
import { suiteSettingsOf } from "../invocation/settings";
import { selector, stepCommand } from "../invocation/step";
import { explicit, line, lines, off, parsed, required, wordList } from "../options/option";
import { IMPORT_OPTIONS, SUITE_OPTIONS } from "../options/repository";
import { Mirror } from "../repo/change/mirror";
import { prune } from "../repo/change/operations";
import { applySettings } from "../repo/change/settings";
import { withDependencies } from "../repo/model/dependencies";
import { lineages } from "../repo/model/entry";
import { type IndexName, readEntries } from "../repo/model/indexes";
import { packageReader, readTrustedReleaseFile } from "../repo/read/as-client";
import { readerAt } from "../store/web";

export const mirror = stepCommand({
  operands: "URL",
  options: {
    from: required(line("The suite there; `./` or another path that ends in `/` for a flat repository.")),
    key: explicit(lines("Public key that the other repository is signed with: a file, or armored text.")),
    filter: explicit(line("A query for the packages to import. Default: all.")),
    "with-deps": explicit(off("Also import what they depend on, as far as the other repository has it.")),
    "with-sources": explicit(off("Also import source packages.")),
    "from-components": explicit(wordList("Components to read there. Default: all.")),
    suite: required(parsed("The suite to import into.", checkName)),
    component: explicit(parsed("The component to import into. Default: the one that each package is in.", checkName)),
    ...IMPORT_OPTIONS,
    ...SUITE_OPTIONS,
    architectures: explicit({ ...SUITE_OPTIONS.architectures, help: "Architectures to import. Default: all." }),
  },
  async prepare(values, operands, reporter) {
    const [url] = operands;
    if (!url || values.key.length === 0)
      throw new UsageError(
        "mirror needs the other repository's address and its public key.",
        "debship mirror URL --from SUITE --key FILE --suite SUITE",
      );
    refuseOperands(operands, 1);
    const { architectures, keep, "from-components": components } = values;
    const select = selector(values.filter ? [values.filter] : []);
    const [reader, keys] = [await readerAt(url), await readPublicKeys("key", values.key)];
    const isWantedFor = (name?: string) =>
      !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
    const isWanted = ({ kind, component, architecture }: IndexName) =>
      (kind === "deb" || (kind === "source" && values["with-sources"])) &&
      isWantedFor(architecture) &&
      (components.length === 0 || components.includes(component));
    const releaseFile = await about(displayUrl(url), () => readTrustedReleaseFile(reader, values.from, keys));
    const listed = await about(displayUrl(url), () => readEntries(reader, releaseFile, isWanted));
    // Its keyring package would point clients at the other repository.
    const available = listed.filter(
      (entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined,
    );
    if (available.length === 0)
      throw new UserError(
        `${displayUrl(url)} has no package in ${values.from} for these architectures and components.`,
      );
    const chosen = lineages(select.some(available, displayUrl(url))).flatMap((versions) =>
      versions.filter((entry, at) => at < (keep?.(entry.name) ?? Infinity)),
    );
    const upstreamArchitectures = words(releaseFile.fields.get("Architectures")).filter(
      (name) => name !== "all" && isWantedFor(name),
    );
    const entries = values["with-deps"] ? withDependencies(chosen, available, [], upstreamArchitectures) : chosen;
    const importer = new Mirror(packageReader(reader, releaseFile), reporter);
    return {
      async change(repo, signing) {
        const suite = repo.ensureSuite(values.suite);
        applySettings(suite, suiteSettingsOf(values));
        await importer.importInto(repo, suite, entries, values.component, {
          signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
          ifExists: values["if-exists"],
        });
        if (keep) prune(suite, keep);
      },
    };
  },
});

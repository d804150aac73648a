import { UsageError } from "../base/errors";
import { checkName } from "../debian/names";
import { refuseOperands } from "../invocation/command";
import { suiteSettingsOf } from "../invocation/settings";
import { stepCommand } from "../invocation/step";
import { aptSource } from "../invocation/upstreams";
import { APT_OPTIONS } from "../options/import";
import { explicit, parsed, required } from "../options/option";
import { IMPORT_OPTIONS, SUITE_OPTIONS } from "../options/repository";
import { prune } from "../repo/change/operations";
import { applySettings } from "../repo/change/settings";
import { readOffer } from "../upstream/apt/offer";

export const mirror = stepCommand({
  operands: "URL",
  options: {
    from: required(APT_OPTIONS.from),
    key: explicit(APT_OPTIONS.key),
    filter: explicit(APT_OPTIONS.filter),
    "with-deps": explicit(APT_OPTIONS["with-deps"]),
    "with-sources": explicit(APT_OPTIONS["with-sources"]),
    "from-components": explicit(APT_OPTIONS["from-components"]),
    suite: required(parsed("The suite to import into.", checkName)),
    component: explicit(
      parsed(
        "The component to import into. Default: the component that each package has in the other repository.",
        checkName,
      ),
    ),
    ...IMPORT_OPTIONS,
    ...SUITE_OPTIONS,
    architectures: explicit({
      ...SUITE_OPTIONS.architectures,
      help: "The architectures to import, such as `amd64 arm64`. Default: all of them.",
    }),
  },
  async prepare(values, operands, { reporter }) {
    const [url] = operands;
    if (!url || values.key.length === 0)
      throw new UsageError(
        "mirror needs the other repository's URL and its public key.",
        "debship mirror URL --from SUITE --key FILE --suite SUITE",
      );
    refuseOperands(operands, 1);
    const offer = await readOffer(await aptSource(url, values), reporter);
    return {
      async change(repo, { signing }) {
        const suite = repo.ensureSuite(values.suite);
        applySettings(suite, suiteSettingsOf(values));
        await offer.mirror.importInto(repo, suite, offer.entries, values.component, {
          signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
          ifExists: values["if-exists"],
        });
        if (values.keep) prune(suite, values.keep);
      },
    };
  },
});

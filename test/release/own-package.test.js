// debship's own package, from the debship.yml that its releases use.
import { cpSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { debship, PRODUCT } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { folder, nodeOf, sh } from "../kit/system.js";

test("it passes the gate in Debian 12, whose Node is too old, and builds and publishes there", async () => {
  const cwd = folder();
  cpSync(PRODUCT, cwd, { recursive: true });
  await commitAll(cwd, { tag: "v1.0.0" });
  const mainJob = `cd /tmp
debship keygen
debship build --name hello --files '/etc/debian_version -> /usr/share/hello/' --version 1.0 \\
  --maintainer 'Example Team <team@example.org>' --description 'greet the world'
debship publish debs --repository ./apt --signing-key signing-key.asc
test -f apt/pool/main/h/hello/hello_1.0-1_all.deb`;
  // Ubuntu's archive is out of the tests' reach, and xz would take most of the time.
  const flags = ["--supports=bookworm", "--test-in=bookworm", "--compression=none", `--test-command=${mainJob}`];
  // On GitHub, that is the owner.
  flags.push("--maintainer=Example Team <team@example.org>");
  const env = { HOME: folder(), PATH: `${dirname(nodeOf(24))}:${process.env.PATH}`, npm_config_offline: "true" };
  const { stdout, output } = await debship(["build", "--config=.github/debship.yml", ...flags], { cwd, env });
  expect(stdout, output).toMatch(/start 1 program +ok/);
  expect(await sh("dpkg-deb --field debs/debship_1.0.0-1_*.deb Depends", { cwd })).not.toContain("nodejs");
});

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { buildExample } from "../kit/examples.js";
import { folderRepository } from "../kit/repository.js";
import { cleanRoot } from "../kit/root.js";
import { PROJECT, sh } from "../kit/system.js";

test("every example's package, and the keyring package, has no lintian error or warning", async () => {
  // Debian 13 has PyInstaller as a package.
  const [builder, root] = await Promise.all([cleanRoot("trixie-builder"), cleanRoot("trixie")]);
  async function freeze(cwd) {
    await builder.copy(join(cwd, "wordcount.py"));
    await builder.sh("cd /tmp && pyinstaller --onefile wordcount.py");
    await sh(["cp", "-r", join(builder.path, "tmp/dist"), cwd]);
  }
  const names = readdirSync(join(PROJECT, "examples"), { withFileTypes: true }).filter(
    (entry) =>
      entry.isDirectory() && !["branches", "central", "collection", "docs-site", "from-releases"].includes(entry.name),
  );
  const debs = (
    await Promise.all(names.map(({ name }) => buildExample(name, "1.0", name === "pyinstaller" ? freeze : undefined)))
  ).flat();
  expect(debs).toHaveLength(7);
  const repo = await folderRepository();
  await repo.publish(debs, ["--url", repo.url]);
  const { output } = await debship(["check", ...debs, join(repo.path, "apt-archive-keyring.deb")]);
  expect(output).toBe("lintian found no error and 0 warnings.\n");

  const frozen = debs.find((deb) => deb.includes("wordcount"));
  await root.copy(frozen);
  expect(await root.sh(`apt-get install -y /tmp/${basename(frozen)} >/dev/null 2>&1; echo one two | wordcount`)).toBe(
    "2",
  );
});

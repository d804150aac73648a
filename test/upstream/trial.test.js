// test-in and supports for an import.
import { expect, test } from "vitest";
import { makeDeb } from "../kit/packages.js";
import { folder, write } from "../kit/system.js";
import { script } from "../kit/trial.js";
import { elfFor, program, startUpstreams, tarOf } from "../kit/upstreams.js";

test("a release that fails is held back and named, the others land, and the next run tries it again", async () => {
  const hub = await startUpstreams();
  const repo = await hub.repository();
  const sound = hub.project("acme/sound");
  const flawed = hub.project("acme/flawed");
  const forRiscv = elfFor("amd64");
  forRiscv.writeUInt16LE(243, 18);
  sound.release("v1.0", { "sound-linux-amd64": await program(), "sound-linux-riscv64": forRiscv });
  const archive = await tarOf({ "bin/real": await program(), "bin/flawed": script("tree --version") });
  flawed.release("v1.0", { "flawed-linux-amd64.tar": archive });
  hub
    .project("acme/clashing")
    .release("v1.0", [
      await makeDeb("clashing", "1.0", { architecture: "amd64", files: { "usr/bin/sg": script("true") } }),
    ]);
  const config = (more) =>
    `gate: fail\ntest-in: bookworm\nupstreams:\n  - acme/sound\n  - { github: acme/flawed, ${more} }\n  - { github: acme/clashing, supports: bookworm }\n`;
  const cwd = folder({ "debship.yml": config("") });

  const first = await repo.attempt(["import"], {}, { cwd });
  expect([first.code, first.stdout], first.output).toEqual([1, expect.stringContaining("Changed")]);
  expect(await repo.names()).toEqual(["sound 1.0-1", "sound 1.0-1"]);
  expect(first.stderr).toMatch(/acme\/flawed: v1\.0: The gate found 1 fault[^]*tree: not found[^]*depends: tree/);
  expect(first.stderr).toMatch(/acme\/clashing: v1\.0: The gate found 1 fault[^]*login also has \/usr\/bin\/sg\. /);
  expect(first.stderr).toMatch(/warning: test-in: the packages for riscv64 were not tried\. Debian 12 has no riscv64/);

  sound.release("v1.1", { "sound-linux-amd64": await program("newer") });
  write(cwd, { "debship.yml": config("depends: tree") });
  const second = await repo.attempt(["import", "acme/sound", "acme/flawed"], {}, { cwd });
  expect([second.code, await repo.names()], second.output).toEqual([
    0,
    expect.arrayContaining(["flawed 1.0-1", "sound 1.1-1"]),
  ]);
  expect(second.stdout).toMatch(/upgrade from sound 1\.0-1 +same files/);
});

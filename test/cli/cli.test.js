import { once } from "node:events";
import { statSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/commands/index";
import { aptClient } from "../kit/apt.js";
import { expectRefusal, PRODUCT, tryDebship as tryOnAnyNode } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { buildFlags, makeDeb, makeKey } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { contents, folder, onCleanUp, PROJECT, read, sh, succeeding } from "../kit/system.js";

const tryDebship = (args, options) => tryOnAnyNode(args, { node: 20, plain: true, ...options });
const debship = (args, options) => succeeding(tryDebship(args, options));

test("every command has help", async () => {
  const commands = (await debship(["--help"])).stdout.match(/(?<=^ {2})\w+/gm);
  expect(commands).toEqual(Object.keys(COMMANDS));
  for (const name of commands)
    expect((await debship([name, "--help"])).stdout).toMatch(new RegExp(`^Usage: debship ${name} [^]*\n {2}--`));
  expect((await debship(["--version"])).stdout.trim()).toBe(JSON.parse(read(PROJECT, "package.json")).version);
});

test.each([
  [[], /No command is given/],
  [["pubilsh"], /Did you mean "publish"/],
  [["build", "--maintaner", "x"], /Did you mean "--maintainer"/],
  [["build", "--name"], /--name needs a value/],
  [["build", "stray"], /"stray" is not expected/],
  [["publish", "--history", "rebase"], /history: "rebase" is not one of: keep, squash/],
  [
    ["publish", "--passphrase", "hunter2hunter2"],
    /^error: --passphrase cannot be a flag, because[^\n]*\nPut it in DEBSHIP_PASSPHRASE.\n$/,
  ],
  [
    ["publish", "--signing-key", "-----BEGIN PGP PRIVATE KEY BLOCK-----"],
    /^error: --signing-key takes the name of a file.\n[^\n]*\n$/,
  ],
  [["list"], /No repository is given/],
  [["list", "--repository", "apt"], /Write a folder as \.\/apt/],
])("%j is wrong usage", (args, message) => expectRefusal(tryDebship(args, { cwd: folder() }), message, 2));

test("keygen keeps the secret key private, and never overwrites one", async () => {
  const key = await makeKey();
  expect(statSync(key.file).mode & 0o777).toBe(0o600);
  await expectRefusal(tryDebship(["keygen", "--output", key.file]), /never overwritten/);
  expect(read(key.file)).toBe(key.secret);
});

test("serve listens on loopback, gives apt a working sources file, and nothing outside the repository", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1+a"));
  const { child } = tryDebship(["serve", apt.path, "--port", "0"]);
  onCleanUp(() => child.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(child.stdout, "data"));
  const sources = await (await fetch(`${url}/stable.sources`)).text();
  expect(sources).toContain(`URIs: ${url}\n`);
  await (await aptClient(sources, apt.key.keyring).update()).install("tool");
  for (const path of ["/../../../etc/passwd", "/%2e%2e/%2e%2e/%2e%2e/etc/passwd", "/%", "/pool"]) {
    expect(
      (await once(request({ host: "127.0.0.1", port, path }).end(), "response"))[0].resume().statusCode,
      path,
    ).toBe(404);
  }
});

test.each(["npm pack's tarball", "a git URL"])("installed from %s, debship builds and publishes", async (source) => {
  const cwd = folder({ hello: "#!/bin/sh\n" });
  const clone = folder();
  const env = { HOME: folder(), npm_config_offline: "true", npm_config_allow_git: "all" };
  await sh(["cp", "-rT", PRODUCT, clone]);
  await commitAll(clone);
  const spec =
    source === "a git URL" ? `git+file://${clone}` : join(clone, await sh("npm pack --silent", { cwd: clone, env }));
  await sh(["npm", "install", "--prefix", "tools", spec], { cwd, env });
  for (const args of [
    buildFlags({ binaries: "hello" }),
    ["keygen"],
    ["publish", "debs", "--repository", "./apt", "--signing-key", "signing-key.asc"],
  ]) {
    await sh([join(cwd, "tools/node_modules/.bin/debship"), ...args], { cwd });
  }
  expect(contents(join(cwd, "apt"))).toHaveProperty(["pool/main/h/hello/hello_1.0-1_all.deb"]);
});

test("the demo runs with no node_modules", async () => {
  expect(await sh("npm run demo", { cwd: PRODUCT, env: { HOME: folder(), npm_config_offline: "true" } })).toMatch(
    /Setting up today[^]*\n\d{4}-\d\d-\d\d\n\napt verified/,
  );
});

// The same description through nfpm, which is inside GoReleaser, and through debship.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { debship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { NFPM, nfpmProject } from "../kit/nfpm.js";
import { fieldOf, listing, unpack } from "../kit/packages.js";
import { contents, folder, read, sh, write } from "../kit/system.js";

const HOME = folder();

/** GoReleaser hands these keys to nfpm as they are, but for two names. A meta package has no programs of GoReleaser's. */
async function throughNfpm(cwd) {
  const { name, version, depends, overrides, ...rest } = parse(read(cwd, "nfpm.yaml"), { version: "1.1" });
  delete rest.arch;
  const deb = { scripts: overrides.deb.scripts, dependencies: overrides.deb.depends };
  const nfpms = [
    { ...rest, package_name: name, dependencies: depends, overrides: { deb }, meta: true, formats: ["deb"] },
  ];
  const config = {
    version: 2,
    project_name: name,
    builds: [{ goos: ["linux"], goarch: ["amd64"], env: ["CGO_ENABLED=0"] }],
    snapshot: { version_template: version.slice(1) },
    nfpms,
  };
  const program = { "go.mod": "module example.org/tool\n", "main.go": "package main\nfunc main() {}\n" };
  await commitAll(write(cwd, { ".goreleaser.yml": stringify(config), ...program }));
  await sh("goreleaser release --snapshot", { cwd, env: { HOME, GOTOOLCHAIN: "local", GOPROXY: "off" } });
  return join(
    cwd,
    "dist",
    readdirSync(join(cwd, "dist")).find((file) => file.endsWith(".deb")),
  );
}

/** What docs/projects.md lists as debship's additions. */
const isAdded = (path) => /^\/?(usr\/share\/(doc|lintian)\b|DEBIAN\/(control|md5sums|conffiles)$|$)/.test(path);
const without = (object) => Object.fromEntries(Object.entries(object).filter(([path]) => !isAdded(path)));

async function describeDeb(deb) {
  const tree = await unpack(deb);
  const names =
    "Package Version Section Priority Maintainer Homepage Bugs Description Depends Pre-Depends Recommends Suggests Conflicts Breaks Replaces Provides";
  // dpkg-deb shows a link's mode and owner too, which mean nothing.
  await sh("find . -type l -delete", { cwd: tree });
  return {
    files: without(await listing(deb)),
    contentAndScripts: without(contents(tree)),
    conffiles: read(tree, "DEBIAN/conffiles").split("\n").sort(),
    fields: await Promise.all(names.split(" ").map((name) => fieldOf(deb, name))),
  };
}

// The scripts gain a step for files in /opt or /srv, and for a unit beside "replaces"; docs/projects.md lists both.
const PLAIN = NFPM.replace(/\/(opt|srv)\//g, "/var/lib/$1-");

test.each([
  ["as it is", PLAIN],
  ["with a umask and replaces", `${PLAIN.replace(/.*tool\.service.*\n/, "")}umask: 027\nreplaces: [old-tool]\n`],
])("an nfpm.yaml %s gives the same files, modes, conffiles, relations and scripts", async (_, text) => {
  const cwd = await nfpmProject(text);
  const { file } = JSON.parse((await debship(["build", "--config=nfpm.yaml", "--json"], { cwd })).stdout);
  expect(await describeDeb(join(cwd, file))).toEqual(await describeDeb(await throughNfpm(cwd)));
});

test("where the scripts gain a step, all else is the same, and they still do what nfpm's do", async () => {
  const cwd = await nfpmProject(`${NFPM}replaces: [old-tool]\n`);
  const { file } = JSON.parse((await debship(["build", "--config=nfpm.yaml", "--json"], { cwd })).stdout);
  const observe = async (deb) => {
    const { files, conffiles, fields } = await describeDeb(deb);
    const tree = await unpack(deb);
    const calls = "for script in preinst postinst postrm; do DEBIAN/$script failed-upgrade; done";
    return { files, conffiles, fields, printed: await sh(calls, { cwd: tree }) };
  };
  expect(await observe(join(cwd, file))).toEqual(await observe(await throughNfpm(cwd)));
});

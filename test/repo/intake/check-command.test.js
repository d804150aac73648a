// `check-command`, and the record of a run's changes.
import { join } from "node:path";
import { expect, test } from "vitest";
import { action, debship, expectRefusal } from "../../kit/debship.js";
import { build, makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { contents, folder, PROJECT, read } from "../../kit/system.js";
import { elfFor, startUpstreams } from "../../kit/upstreams.js";

const NO_BAD_IN_STABLE = {
  DEBSHIP_CHECK_COMMAND: `echo "saw $(dpkg-deb --field "$FILE" Package) $VERSION $ARCHITECTURE for $SUITE"
    echo spoilt >"$FILE"
    if [[ $PACKAGE = bad* && $SUITE = stable ]]; then echo "not for stable" >&2; exit 3; fi`,
};

test("it sees each package once for each suite, and refuses it by whichever way it comes", async () => {
  const [apt, good, bad] = await Promise.all([folderRepository(), makeDeb("good"), makeDeb("bad")]);
  const { output } = await apt.publish([good, bad], ["--suite=testing", "--url", apt.url], NO_BAD_IN_STABLE);
  expect(output.match(/^saw .*/gm)).toEqual(["saw good 1.0-1 all for testing", "saw bad 1.0-1 all for testing"]);
  await (await apt.client("testing")).install("good");
  await apt.publish(bad);
  await apt.run(["remove", "bad", "--suite=stable"]);
  const before = contents(apt.path);
  for (const args of [
    ["publish", good, bad],
    ["promote", "--from=testing", "--to=stable"],
    ["rollback", "--suite=stable"],
    ["mirror", apt.url, "--from=testing", "--key", apt.key.public, "--suite=stable"],
  ])
    await expectRefusal(
      apt.attempt(args, NO_BAD_IN_STABLE),
      /check-command refuses bad 1.0-1 \(all\) for stable, with status 3[^]*not for stable/,
    );
  expect(contents(apt.path)).toEqual(before);
});

test("in an import, a refusal holds back nothing else", async () => {
  const hub = await startUpstreams();
  const apt = await hub.repository();
  const other = await folderRepository();
  await other.publish([await makeDeb("bad-mirrored"), await makeDeb("mirrored")]);
  for (const name of ["bad", "fine"])
    hub.project(`acme/${name}`).release("v1.0", { [`${name}-linux-amd64`]: elfFor("amd64") });
  const upstreams = ["acme/bad", { apt: other.url, from: "stable", key: other.key.public }, "acme/fine"];
  const config = join(folder({ "debship.yml": JSON.stringify({ upstreams }) }), "debship.yml");
  const { output } = await expectRefusal(apt.attempt(["import", "--config", config], NO_BAD_IN_STABLE), /2 upstreams/);
  expect(output.match(/^saw fine/gm)).toHaveLength(1);
  expect(await apt.names()).toEqual(["fine 1.0-1", "mirrored 1.0-1"]);
});

/** Stands for Ubuntu 24.04, or with "*" for a machine that allows no namespace at all. */
const refusingUnshare = (pattern) =>
  `${folder({ unshare: `#!/bin/sh\ncase $1 in ${pattern}) exit 1;; esac\nexec /usr/bin/unshare "$@"\n` })}:${process.env.PATH}`;

test.each([
  ["in a user namespace", () => ({})],
  ["through sudo, on a runner that allows none", () => ({ GITHUB_ACTIONS: "true", PATH: refusingUnshare("--map-*") })],
])("it finds no secret: %s", async (_, machine) => {
  const apt = await folderRepository();
  const HOME = folder({ ".ssh/id": "hush", ".gnupg/key": "hush", ".aws/credentials": "hush", notes: "plain" });
  const XDG_CONFIG_HOME = folder({ "debship/hello.asc": "hush" });
  const look = `env; cat /proc/[0-9]*/environ ${apt.key.file} ${XDG_CONFIG_HOME}/*/* ${HOME}/notes ${HOME}/.[a-z]*/* | tr '\\0' '\\n' || true`;
  const { output } = await debship(
    ["publish", await makeDeb("app"), "--repository", apt.path, "--signing-key", apt.key.file, "--check-command", look],
    {
      cwd: folder(),
      env: { HOME, XDG_CONFIG_HOME, DEBSHIP_PASSPHRASE: "hush", GITHUB_TOKEN: "hush", ANY_OTHER: "hush", ...machine() },
    },
  );
  expect(output).toMatch(/PACKAGE=app[^]*plain/);
  expect(output).not.toMatch(/hush|PRIVATE KEY|\*\*\*|warning/);
});

test("where it cannot be shut in, it still gets no secret, and the publisher is told", async () => {
  const env = { PATH: refusingUnshare("*"), DEBSHIP_CHECK_COMMAND: "env" };
  const { output } = await (await folderRepository()).publish(await makeDeb("app"), [], env);
  expect(output).toMatch(
    /warning: check-command is not given any secret, but it could search this machine[^]*PACKAGE=app/,
  );
  expect(output).not.toMatch(/DEBSHIP_/);
});

test("the changes output records what a run added and removed, and nothing for a run that changes nothing", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("app", "1"));
  const shared = { repository: apt.path, "signing-key": apt.key.secret };
  const changesOf = async (name, inputs) => JSON.parse((await action(name, { ...shared, ...inputs })).outputs.changes);
  const inputs = { packages: await makeDeb("app", "2"), keep: "1" };
  expect(await changesOf("publish", { ...inputs, "dry-run": true })).toEqual([]);
  const [{ suite, added, removed }] = await changesOf("publish", inputs);
  expect([suite, added, removed]).toMatchObject(["stable", await apt.json(["list"]), [{ name: "app", version: "1" }]]);
  expect(read(apt.path, "dists/stable/main/binary-amd64/Packages")).toContain(added[0].sha256);
  expect(await changesOf("manage", { run: "list" })).toEqual([]);
  expect(await changesOf("manage", { run: "drop --suite stable" })).toMatchObject([
    { event: "dropped", removed: added },
  ]);
});

test("a long record is cut to fit into a variable, and says by how much", async () => {
  const [apt, debs] = await Promise.all([
    folderRepository(),
    Promise.all([..."abcdefghij"].map((end) => makeDeb(`app-${end}`))),
  ]);
  const suite = Array.from({ length: 21 }, (_, at) => `s${at}`).join(" ");
  const { outputs } = await action("publish", {
    repository: apt.path,
    "signing-key": apt.key.secret,
    packages: debs.join("\n"),
    suite,
  });
  const changes = JSON.parse(outputs.changes);
  expect([changes.flatMap(({ added }) => added).length, changes.at(-1).more]).toEqual([200, 10]);
});

test("the manual's example lets a clean package be promoted, which is signed by then", async () => {
  const [config] = /^check-command:[^`]*/m.exec(read(PROJECT, "docs/managing.md"));
  const cwd = folder({ hello: "#!/bin/sh\necho hello\n", "debship.yml": config });
  const [apt, { file }] = await Promise.all([folderRepository(), build(cwd, { binaries: "hello" })]);
  await apt.publish(file, ["--suite=testing"]);
  const { code, output } = await apt.attempt(["promote", "--from=testing", "--to=stable"], {}, { cwd });
  expect([code, output]).toEqual([0, expect.stringContaining("W: hello: no-manual-page")]);
});

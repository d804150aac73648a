// Machines that joined through what an earlier release of debship published.
import { expect, test } from "vitest";
import { asRelease } from "../../kit/old-releases.js";
import { quickDeb } from "../../kit/quick-debs.js";
import { COMPLAINT, snippetOf, snippets } from "../../kit/site.js";
import { desktop, movableRepository } from "../../kit/visitor.js";

const UPGRADE = "apt-get update && apt-get -y upgrade";

const commandsFor = (suite) => (apt) => snippets(apt.path).find((text) => text.includes(`/${suite}.sources`));
const scriptFor = (suite) => (apt) => `curl -fsS ${apt.url}/install.sh | sh -s -- --suite ${suite}`;
const keyringFile = (apt) =>
  `curl -fsS ${apt.url}/apt-archive-keyring.deb -o /tmp/keyring.deb; dpkg -i /tmp/keyring.deb; apt-get update; apt-get -y install hello`;

const CLIENTS = [
  ["the commands", "9359d3b", "bookworm", commandsFor("testing"), "", ["stable", "testing"]],
  ["the keyring package", "9359d3b", "trixie", keyringFile, "", ["stable"]],
  ["the commands", "9ce7079", "bookworm", commandsFor("stable"), "", ["stable"]],
  ["the script", "9ce7079", "trixie", scriptFor("testing"), "", ["stable", "testing"]],
  [
    "the script, for a distro's prereleases",
    "9ce7079",
    "bookworm",
    scriptFor("bookworm-testing"),
    "~deb12",
    ["bookworm", "bookworm-testing"],
  ],
];

/** A machine that has joined a repository that the release `commit` published. */
async function earlierClient(commit, distro, joining, suffix) {
  const [machine, apt] = await Promise.all([desktop(distro), movableRepository()]);
  const quietly = async (script) => expect(await machine.sh(script), script).not.toMatch(COMPLAINT);
  const routing = suffix ? ["--suite", "by-release"] : [];
  const debs = await Promise.all(["1-1", "2~rc1-1"].map((version) => quickDeb("hello", version + suffix)));
  await (await asRelease(commit, apt)).run(["publish", ...debs, "--url", apt.url, "--keyring-name", "apt", ...routing]);
  await machine.sh(joining(apt));
  return { machine, apt, quietly, routing };
}

async function expectNoTraces(machine) {
  expect(await machine.versions("hello")).toEqual({});
  expect(await machine.sh("find /etc/apt /usr/share/keyrings -name 'apt-*'")).toBe("");
}

test.each(CLIENTS)(
  "a client of %s of %s upgrades, moves and leaves",
  async (_, commit, distro, joining, suffix, suites) => {
    const { machine, apt, quietly, routing } = await earlierClient(commit, distro, joining, suffix);
    const [old, moved] = apt.addresses;
    await apt.publish(await quickDeb("hello", `2-1${suffix}`), ["--url", moved, ...routing]);
    await quietly(UPGRADE);
    apt.closed.add(old);
    await quietly(UPGRADE);
    expect(await machine.versions("hello")).toEqual({ hello: `2-1${suffix}` });
    expect(await machine.sources("apt")).toEqual(suites.map((suite) => `${moved} ${suite}`));

    apt.closed.add(moved);
    await quietly(`${snippetOf(apt.path, "Remove with the steps of the script")}\napt-get update`);
    await expectNoTraces(machine);
  },
);

test.each(CLIENTS)(
  "a client of %s of %s runs the new line, and the line that removes",
  async (_, commit, distro, joining, suffix, suites) => {
    const { machine, apt, quietly, routing } = await earlierClient(commit, distro, joining, suffix);
    await apt.publish(await quickDeb("hello", `2-1${suffix}`), routing);
    await quietly(`${snippetOf(apt.path, "the install line")}\napt-get update`);
    expect(await machine.versions("hello")).toEqual({ hello: `2-1${suffix}` });
    expect(await machine.sources("apt")).toEqual(suites.map((suite) => `${apt.url} ${suite}`));
    await quietly(`${snippetOf(apt.path, "the line that removes")}\napt-get update`);
    await expectNoTraces(machine);
  },
);

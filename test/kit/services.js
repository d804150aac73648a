// One service, packaged by debship and by other tools, and a way to see what a system makes of it.
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { bootedRoot } from "./booted.js";
import { build, MAINTAINER, makeDeb } from "./packages.js";
import { folder, sh } from "./system.js";

export const WANTED = "[Install]\nWantedBy=multi-user.target\n";

/** Its process shows the version. */
export const service = (version, more = WANTED) =>
  `[Service]\nType=exec\nExecStart=/usr/bin/sleep 10000${version}\n${more}`;

const below = (top, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${top}${name}`, text]));

/** `units` has the texts by name. */
export async function byDebship({
  name = "hello",
  version,
  units,
  settings = "",
  files = {},
  scripts = {},
  ...options
}) {
  const cwd = folder({ ...below("units/", units), ...below("tree/", files), ...scripts });
  const own = Object.fromEntries(Object.keys(scripts).map((script) => [script, script]));
  const root = Object.keys(files).length ? "tree" : undefined;
  const services = `units/* ${settings}`;
  return (await build(cwd, { name, version: `${version}`, services, root, compression: "none", ...own, ...options }))
    .file;
}

export async function byDebhelper({
  name = "hello",
  version,
  units,
  flags = "",
  files = {},
  scripts = {},
  ...relations
}) {
  const fields = Object.entries(relations).map(([field, value]) => `${field}: ${value}\n`);
  const cwd = folder({
    ...below(`debian/${name}/lib/systemd/system/`, units),
    ...below(`debian/${name}/`, files),
    ...below("debian/", scripts),
    "debian/control": `Source: ${name}\nBuild-Depends: debhelper-compat (= 13)\nRules-Requires-Root: no\n\nPackage: ${name}\nArchitecture: all\n`,
    "debian/changelog": `${name} (${version}-1) stable; urgency=low\n\n  * Test.\n\n -- ${MAINTAINER}  Thu, 01 Jan 2026 00:00:00 +0000\n`,
    control: `Package: ${name}\nVersion: ${version}-1\nArchitecture: all\nMaintainer: ${MAINTAINER}\n${fields.join("")}Description: test\n`,
  });
  const helpers = ["dh_installsysusers", "dh_installtmpfiles"].filter(() => Object.keys(files).length);
  await sh(
    [
      ...helpers,
      `dh_installsystemd ${flags}`,
      "dh_installdeb",
      `cp control debian/${name}/DEBIAN`,
      `dpkg-deb --root-owner-group -Znone --build debian/${name} result.deb`,
    ].join("\n"),
    { cwd, env: { DEB_RULES_REQUIRES_ROOT: "no" } },
  );
  return join(cwd, "result.deb");
}

/** As nfpm or dpkg-deb would make it: the files where they are given, and the scripts as they are. */
export function byHand({ name = "hello", version, units, place = "lib/systemd/system", control = {} }) {
  return makeDeb(name, `${version}`, { files: { ...below(`${place}/`, units), ...below("DEBIAN/", control) } });
}

const STATE = `for unit; do
  pid=$(systemctl $SCOPE show --value --property=MainPID "$unit")
  echo $(systemctl $SCOPE is-enabled "$unit") $(systemctl $SCOPE is-active "$unit") $([ "\${pid:-0}" = 0 ] || tr -d '\\0' </proc/$pid/cmdline | sed 's/.*10000/v/')
done 2>/dev/null`;

async function serviceHost({ isStrict }) {
  const system = await bootedRoot();
  await system.sh(`cat >/usr/local/bin/state <<'EOF'\n#!/bin/sh\n${STATE}\nEOF\nchmod +x /usr/local/bin/state`);
  let added = 0;
  const host = {
    ...system,
    /** Gives the command that installs a package. */
    installer: async (deb) => `dpkg --install ${await system.add(await deb, `${++added}.deb`)}`,
    /** Such as "enabled active v2" for each unit. */
    state: async (...units) => (await system.sh(`state ${units.join(" ")}`)).split("\n").join(", "),
    /** Runs each command, and gives the state after it. If `isStrict`, a script's error message is a failure too. */
    async follow(units, commands) {
      const states = [];
      for (const command of commands) {
        const output = await system.sh(`{ ${command}; } 2>&1`);
        if (isStrict && /not found|Failed to|error: (?!.*installed hello)|[Ss]yntax/.test(output))
          throw new Error(`${command}:\n${output}`);
        states.push(await host.state(...units));
      }
      return states;
    },
    leftovers: (name = "hello") =>
      system.sh(
        `find /etc /usr /var /run /opt -name '*${name}*' ! -path '/run/systemd/*' ! -path '/run/user/*' ! -name '*.dpkg-*' | sort`,
      ),
    reset: () =>
      system.sh(`dpkg --purge hello greeter >/dev/null 2>&1; systemctl stop 'hello*'; rm -f /usr/sbin/policy-rc.d
        find /etc/systemd /run/systemd/system /var/lib/systemd -name 'hello*' -prune -exec rm -r {} +; systemctl daemon-reload; systemctl reset-failed`),
  };
  return host;
}

export const GONE = "not-found inactive";
export const PURGE = ["dpkg --purge hello", GONE];
export const FAILING = { preinst: "#!/bin/sh\n#DEBHELPER#\nexit 1\n" };
export const better = true;
export const hello = (version, more) => ({ version, units: { "hello.service": service(version) }, ...more });

const made = new Map();

/** A package is a description for both tools, with our `settings` and debhelper's `flags`; or `{ deb }` from a third. */
async function commandFor(host, make, step) {
  if (typeof step === "string") return step;
  const { deb, fails, settings, flags, ...shared } = step;
  const description = { ...shared, ...(make === byDebship ? { settings } : { flags }) };
  const key = JSON.stringify([make.name, description]);
  if (!deb && !made.has(key)) made.set(key, make(description));
  return `${fails ? "! " : ""}${await host.installer(deb ?? made.get(key))}`;
}

/** Boots two systems for a test file: `ours` gets debship's packages, and the other debhelper's. */
export function besideDebhelper() {
  const ours = {};
  const theirs = {};
  beforeAll(() =>
    Promise.all(
      [ours, theirs].map(async (host) => Object.assign(host, await serviceHost({ isStrict: host === ours }))),
    ),
  );
  afterAll(() => made.clear());
  afterEach(() => Promise.all([ours.reset(), theirs.reset()]));

  /** A step is a command or a package, the state that we must leave, and `better` where debhelper need not leave it. */
  async function tell(units, steps) {
    const run = async (host, make) =>
      host.follow(units, await Promise.all(steps.map(([step]) => commandFor(host, make, step))));
    const runs = [run(ours, byDebship), run(theirs, byDebhelper)];
    await Promise.allSettled(runs);
    const [got, reference] = await Promise.all(runs);
    expect(got).toEqual(steps.map(([, state]) => state));
    const isShared = (_, at) => !steps[at][2];
    expect(got.filter(isShared)).toEqual(reference.filter(isShared));
  }
  return { ours, tell };
}

// Installs, tests, reinstalls, removes and purges packages in a clean root.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../base/collections";
import { UserError } from "../base/errors";
import { lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { scratchFolder } from "../base/scratch";
import type { Deb } from "../debian/deb";
import { hostArchitecture } from "../distro/architectures";
import { type Distro, distroTitle } from "../distro/distros";
import type { CheckValues } from "../options/build";
import { inCleanRoot } from "../roots/clean-root";

/** What the package tools change by themselves. */
const NOT_THE_PACKAGES =
  "^/(work|results|tmp|run|var/(cache|backups|lib/(apt|dpkg|systemd|ucf)|log/(apt|dpkg.log|alternatives.log)))(/|$)|^/etc/([a-z]+-|[.]pwd[.]lock)$";

function script(names: string[]): string {
  return `
step() { echo "debship step: $1"; }
survey() { find / -xdev | grep -Ev '${NOT_THE_PACKAGES}' | sort >"$1"; }
apt="apt-get -qqy --no-install-recommends -o Dpkg::Use-Pty=0"
ours="${names.join(" ")}"
step install
apt-get -s --no-install-recommends install ./*.deb >plan 2>&1 || { cat plan; exit 1; }
needed=$(awk -v ours=" $ours " '$1 == "Inst" && !index(ours, " " $2 " ") { print $2 }' plan)
$apt install $needed
survey before
$apt install ./*.deb
step test-command
survey untested
(cd / && sh -e /work/test-command)
survey tested
step reinstall
dpkg --install ./*.deb
step remove
$apt remove $ours
step purge
dpkg --purge $ours
survey after
comm -13 untested tested | sort -u - before | comm -13 - after | sed 's/^/debship left: /'
`;
}

function explain(output: string, distro: Distro): string | undefined {
  const floor = /libc6 \(>= ([\d.]+)\)|GLIBC_([\d.]+)' not found/.exec(output)?.slice(1).find(Boolean);
  if (floor) {
    return `It was built against a newer libc: it needs ${floor}, and ${distroTitle(distro)} has ${distro.glibc ?? "an older one"}. Build it with "build-in: ${distro.codename}".`;
  }
  const library = /error while loading shared libraries: (\S+):/.exec(output)?.[1];
  return library && `Add the package that holds ${library} to "depends".`;
}

async function testOnce(
  debs: Deb[],
  distro: Distro,
  architecture: string,
  values: CheckValues,
  reporter: Reporter,
): Promise<void> {
  const folder = scratchFolder();
  const title = distroTitle(distro);
  for (const deb of debs) copyFileSync(deb.path, join(folder, `${deb.name}.deb`));
  writeFileSync(join(folder, "test-command"), `${values["test-command"] ?? ""}\n`);
  const names = debs.map((deb) => deb.name);
  const { ok, output } = await inCleanRoot(
    { distro, architecture, mirror: values.mirror, folder, script: script(names) },
    reporter,
  );
  if (!ok) {
    const [, step = "install", said = output] = /^[^]*debship step: (\S+)\n?([^]*)$/.exec(output) ?? [];
    throw new UserError(
      `test-in: ${names.join(", ")} failed on ${title}, in the step "${step}":\n${lastLines(said)}`,
      explain(said, distro),
    );
  }
  const left = [...output.matchAll(/^debship left: (.*)$/gm)].map(([, path = ""]) => path);
  if (left.length)
    reporter.warn(
      `test-in: left behind on ${title} after purging: ${left.slice(0, 30).join(", ")}${left.length > 30 ? ", ..." : ""}`,
    );
  reporter.info(
    `${title}: installed, ${values["test-command"] ? "tested, " : ""}reinstalled, removed and purged ${names.join(", ")}.`,
  );
}

export async function testIn(packages: Deb[], values: CheckValues, reporter: Reporter): Promise<void> {
  const debs = packages.filter((deb) => deb.path.endsWith(".deb") && !deb.name.endsWith("-dbgsym"));
  const forAll = debs.filter((deb) => deb.architecture === "all");
  const byArchitecture = groupBy(
    debs.filter((deb) => deb.architecture !== "all"),
    (deb) => deb.architecture,
  );
  if (byArchitecture.size === 0 && forAll.length) byArchitecture.set(hostArchitecture(), []);
  for (const distro of values["test-in"]) {
    for (const [architecture, own] of byArchitecture)
      await testOnce([...own, ...forAll], distro, architecture, values, reporter);
  }
}

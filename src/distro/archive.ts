// Asking the archive of a Debian or Ubuntu release. Only mmdebstrap knows its address.
import { existsSync } from "node:fs";
import { UserError } from "../base/errors";
import { attempt, hasTool, lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { scratchFolder } from "../base/scratch";
import { shellWord } from "../base/text";
import { type Alternatives, formatRelations } from "../debian/relations";
import { type Distro, distroTitle } from "./distros";
import { needPackage } from "./host";

/** The flags that point mmdebstrap at a distro's archive. It installs or asks for what that takes. */
export async function archiveFlags(distro: Distro, architecture: string, reporter: Reporter): Promise<string[]> {
  const vendor = distro.vendor.toLowerCase();
  const keyring = `/usr/share/keyrings/${vendor}-archive-keyring.gpg`;
  await needPackage("mmdebstrap", hasTool("mmdebstrap"), reporter);
  await needPackage(vendor === "debian" ? "debian-archive-keyring" : "ubuntu-keyring", existsSync(keyring), reporter);
  return [
    `--architectures=${architecture}`,
    `--components=${vendor === "debian" ? "main" : "main,universe"}`,
    `--keyring=${keyring}`,
  ];
}

interface Question {
  distro: Distro;
  architecture: string;
  mirror?: string;
  items: Alternatives[];
}

/** The items that apt cannot install there. mmdebstrap knows the archive's address; it is stopped before it unpacks. */
export async function askArchive({ distro, architecture, mirror, items }: Question, reporter: Reporter) {
  const satisfy = (some: Alternatives[]) =>
    `apt-get -qq --simulate --no-install-recommends satisfy ${shellWord(formatRelations(some))} >/dev/null 2>&1`;
  const hook = `export APT_CONFIG="$MMDEBSTRAP_APT_CONFIG"
apt-get -qq -o APT::Update::Error-Mode=any -o Acquire::Retries=1 update || exit
${satisfy(items)} || { ${items.map((item, at) => `${satisfy([item])} || echo lacks ${at};`).join(" ")} echo clash; }
echo answered; exit 1`;
  const flags = ["--mode=chrootless", "--variant=extract", "--format=null", "--skip=check/chrootless,check/qemu"];
  const archive = await archiveFlags(distro, architecture, reporter);
  reporter.info(`Asking the archive of ${distroTitle(distro)} for ${formatRelations(items)}.`);
  const { stdout, stderr } = await attempt(
    "mmdebstrap",
    [...flags, ...archive, `--setup-hook=${hook}`, distro.codename, "/dev/null", ...(mirror ? [mirror] : [])],
    { cwd: scratchFolder(), env: { LC_ALL: "C" } },
  );
  const said = `${stdout}\n${stderr}`;
  if (!/^answered$/m.test(said))
    throw new UserError(`its archive did not answer (${/^E: (.*)/m.exec(said)?.[1] ?? lastLines(said, 1)})`);
  const lacked = items.filter((_, at) => said.includes(`lacks ${at}\n`));
  // Where each can be had but not all together, all are at fault.
  return lacked.length === 0 && /^clash$/m.test(said) ? items : lacked;
}

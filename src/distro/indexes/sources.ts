// Where the archive of a distro is. Only mmdebstrap knows its address.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../base/errors";
import { attempt, hasTool, lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import { shellWord } from "../../base/text";
import { type Distro, distroTitle } from "../distros";
import { isOffered, isRunner, needPackage } from "../host";
import { type ArchiveAddress, componentsOf, mirrorsOf } from "./mirrors";

export const keyringOf = ({ vendor }: Distro): string =>
  `/usr/share/keyrings/${vendor.toLowerCase()}-archive-keyring.gpg`;

async function needKeyring(distro: Distro, reporter: Reporter): Promise<void> {
  if (existsSync(keyringOf(distro))) return;
  const name = distro.vendor === "Debian" ? "debian-archive-keyring" : "ubuntu-keyring";
  // Debian 12 has no package of Ubuntu's keys.
  if ((await isOffered(name)) === false)
    throw new UserError(
      `This machine does not have the keys of ${distro.vendor}'s archive, and apt has no package with them.`,
      `Copy ${keyringOf(distro)} from a machine that runs ${distro.vendor}, or use ${distro.codename} only in the workflow.`,
    );
  await needPackage(name, false, reporter);
}

/** mmdebstrap knows these by itself. It would look for any other in Debian's archive, unless distro-info-data has it. */
const BUILT_IN = ["bullseye", "bookworm", "trixie", "sid"];

async function needDistroInfo(distro: Distro, reporter: Reporter): Promise<void> {
  const table = `/usr/share/distro-info/${distro.vendor.toLowerCase()}.csv`;
  const isKnown = () => existsSync(table) && readFileSync(table, "utf8").includes(`,${distro.codename},`);
  if (BUILT_IN.includes(distro.codename) || isKnown()) return;
  if (!existsSync(table) || isRunner()) await needPackage("distro-info-data", false, reporter);
  if (!isKnown() && distro.vendor !== "Debian")
    throw new UserError(
      `This machine's distro-info-data does not know ${distroTitle(distro)}.`,
      `Upgrade that package, or name the archive in "mirror", as ${distro.codename}=ADDRESS.`,
    );
}

/** The arguments with which mmdebstrap writes a root of a distro to `target`. It installs or asks for what that needs. */
export async function mmdebstrapArguments(
  address: ArchiveAddress,
  target: string,
  reporter: Reporter,
): Promise<string[]> {
  const { distro, architecture } = address;
  await needPackage("mmdebstrap", hasTool("mmdebstrap"), reporter);
  await needKeyring(distro, reporter);
  const mirrors = await mirrorsOf(address);
  if (mirrors.length === 0) await needDistroInfo(distro, reporter);
  return [
    `--architectures=${architecture}`,
    `--components=${componentsOf(distro).join(",")}`,
    `--keyring=${keyringOf(distro)}`,
    // debship sets up an emulator itself.
    "--skip=check/qemu",
    distro.codename,
    target,
    ...mirrors,
  ];
}

/** The sources that a root would get, by the name of each file. mmdebstrap is stopped before it fetches anything. */
export async function sourcesOf(address: ArchiveAddress, reporter: Reporter): Promise<Map<string, string>> {
  const copies = scratchFolder();
  const hook = `find "$1"/etc/apt/sources.list* -type f -exec cp -t ${shellWord(copies)} {} +; exit 1`;
  const { stderr } = await attempt(
    "mmdebstrap",
    [
      ...["--mode=chrootless", "--variant=extract", "--format=null", "--skip=check/chrootless"],
      `--setup-hook=${hook}`,
      ...(await mmdebstrapArguments(address, "/dev/null", reporter)),
    ],
    { cwd: scratchFolder(), env: { LC_ALL: "C" } },
  );
  const names = readdirSync(copies);
  if (names.length === 0) throw new UserError(`mmdebstrap failed (${firstError(stderr)})`);
  return new Map(names.map((name) => [name, readFileSync(join(copies, name), "utf8")]));
}

export const firstError = (output: string): string => /^E: (.*)/m.exec(output)?.[1] ?? lastLines(output, 1);

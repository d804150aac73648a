// Where the archive of a Debian or Ubuntu release is. Only mmdebstrap knows its address.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../base/errors";
import { attempt, hasTool, lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import { shellWord } from "../../base/text";
import type { Distro } from "../distros";
import { needPackage } from "../host";

export interface ArchiveAddress {
  distro: Distro;
  architecture: string;
  mirror?: string;
}

export const keyringOf = ({ vendor }: Distro): string =>
  `/usr/share/keyrings/${vendor.toLowerCase()}-archive-keyring.gpg`;

/** The flags that point mmdebstrap at a distro's archive. It installs or asks for what that takes. */
export async function archiveFlags(distro: Distro, architecture: string, reporter: Reporter): Promise<string[]> {
  const isDebian = distro.vendor === "Debian";
  await needPackage("mmdebstrap", hasTool("mmdebstrap"), reporter);
  await needPackage(isDebian ? "debian-archive-keyring" : "ubuntu-keyring", existsSync(keyringOf(distro)), reporter);
  return [
    `--architectures=${architecture}`,
    `--components=${isDebian ? "main" : "main,universe"}`,
    `--keyring=${keyringOf(distro)}`,
  ];
}

/** The sources that a root would get, by the name of each file. mmdebstrap is stopped before it fetches anything. */
export async function sourcesOf(address: ArchiveAddress, reporter: Reporter): Promise<Map<string, string>> {
  const { distro, architecture, mirror } = address;
  const copies = scratchFolder();
  const hook = `find "$1"/etc/apt/sources.list* -type f -exec cp -t ${shellWord(copies)} {} +; exit 1`;
  const { stderr } = await attempt(
    "mmdebstrap",
    [
      ...["--mode=chrootless", "--variant=extract", "--format=null", "--skip=check/chrootless,check/qemu"],
      ...(await archiveFlags(distro, architecture, reporter)),
      `--setup-hook=${hook}`,
      distro.codename,
      "/dev/null",
      ...(mirror ? [mirror] : []),
    ],
    { cwd: scratchFolder(), env: { LC_ALL: "C" } },
  );
  const names = readdirSync(copies);
  if (names.length === 0) throw new UserError(`mmdebstrap failed (${firstError(stderr)})`);
  return new Map(names.map((name) => [name, readFileSync(join(copies, name), "utf8")]));
}

export const firstError = (output: string): string => /^E: (.*)/m.exec(output)?.[1] ?? lastLines(output, 1);

// Running the programs of another architecture. qemu is registered only in a user namespace of debship's own, which has
// had a binfmt_misc to itself since Linux 6.7. So the registration ends with the run, and this machine's is never changed.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { withSource } from "../base/bytes";
import { isFile } from "../base/paths";
import type { Reporter } from "../base/reporter";
import { shellWord } from "../base/text";
import { ARCHITECTURES, hostArchitecture } from "../distro/architectures";
import { readElf } from "../distro/elf";
import { isOffered, needPackage } from "../distro/host";
import { processorOf, runsNatively } from "../distro/processors";

const BINFMT = "/proc/sys/fs/binfmt_misc";

/** How this machine runs the programs of one architecture. */
export interface Execution {
  isEmulated: boolean;
  /** The words to put before a command, so that `uname` reports a 32-bit system. */
  personality: string[];
  /** Shell that registers the emulator. It must only ever run in a user namespace of debship's own. */
  registration?: string;
}

/** Only a static program works in a root. Newer versions of qemu have no "-static" in their names. */
function findQemu(architecture: string): string | undefined {
  const name = `qemu-${processorOf(architecture).qemu}`;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = [`${name}-static`, name]
    .flatMap((file) => folders.map((folder) => join(folder, file)))
    .find((file) => isFile(file) && withSource(file, readElf)?.needed.length === 0);
  return path && realpathSync(path);
}

/** Whether this machine has registered an emulator that also works in a root. */
export function hasOwnEmulator(architecture: string): boolean {
  const entry = join(BINFMT, `qemu-${processorOf(architecture).qemu}`);
  return existsSync(entry) && /^enabled\n[^]*^flags: \w*F/m.test(readFileSync(entry, "utf8"));
}

/** See the kernel's admin-guide/binfmt-misc. It matches the start of an ELF header, up to the processor's number. */
function binfmtLine(architecture: string, qemu: string): string {
  const { bits, isBigEndian } = processorOf(architecture);
  const machine = ARCHITECTURES.find(({ name }) => name === architecture)?.elf.number ?? 0;
  const half = (value: number) => (isBigEndian ? [value >> 8, value & 0xff] : [value & 0xff, value >> 8]);
  const filled = (length: number, byte: number) => Array<number>(length).fill(byte);
  const escaped = (bytes: number[]) => bytes.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  const identity = [...Buffer.from("\x7fELF", "latin1"), bits / 32, isBigEndian ? 2 : 1, 1];
  // The type is 2 for a program, and 3 for one that is position-independent.
  const magic = [...identity, ...filled(9, 0), ...half(2), ...half(machine)];
  const mask = [...filled(identity.length, 0xff), ...filled(9, 0), ...half(0xfffe), ...half(0xffff)];
  return `:debship-${architecture}:M::${escaped(magic)}:${escaped(mask)}:${qemu}:OPF`;
}

/** An older kernel refuses the mount. Then this machine's own registration counts, if it has one. */
const registering = (line: string) =>
  `if mount -t binfmt_misc binfmt_misc ${BINFMT} 2>/dev/null; then printf %s ${shellWord(line)} >${BINFMT}/register; fi`;

/** From Ubuntu 26.04 on, the first name is only virtual. */
async function qemuPackage(): Promise<string> {
  return (await isOffered("qemu-user-static")) === false ? "qemu-user" : "qemu-user-static";
}

/** Installs qemu on a runner, and asks for it anywhere else. */
export async function executionOf(architecture: string, reporter: Reporter): Promise<Execution> {
  if (await runsNatively(architecture))
    return { isEmulated: false, personality: architecture === hostArchitecture() ? [] : ["setarch", "linux32"] };
  if (!findQemu(architecture) && !hasOwnEmulator(architecture)) await needPackage(await qemuPackage(), false, reporter);
  const qemu = findQemu(architecture);
  return { isEmulated: true, personality: [], registration: qemu && registering(binfmtLine(architecture, qemu)) };
}

/** The advice for a failure whose output shows that no emulator was at work. */
export function adviceOnEmulator(output: string): string | undefined {
  if (!/Exec format error/i.test(output)) return undefined;
  return `Programs of another architecture need qemu, and qemu must be registered with the kernel. debship can register it only on Linux 6.7 or later, with user namespaces. To install and register it, run: sudo apt-get install qemu-user-static binfmt-support`;
}

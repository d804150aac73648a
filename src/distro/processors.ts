// What compilers and emulators call the architectures that Debian and Ubuntu have, and which of them this machine runs.
import { existsSync } from "node:fs";
import { UserError } from "../base/errors";
import { attempt, hasTool } from "../base/process";
import { hostArchitecture } from "./architectures";

export interface Processor {
  /** What `uname -m` prints. */
  uname: string;
  qemu: string;
  go: string;
  rust: string;
  meson: string;
  bits: 32 | 64;
  isBigEndian?: true;
}

const PROCESSORS: Record<string, Processor> = {
  amd64: { uname: "x86_64", qemu: "x86_64", go: "amd64", rust: "x86_64-unknown-linux-gnu", meson: "x86_64", bits: 64 },
  arm64: {
    uname: "aarch64",
    qemu: "aarch64",
    go: "arm64",
    rust: "aarch64-unknown-linux-gnu",
    meson: "aarch64",
    bits: 64,
  },
  armel: { uname: "armv5tel", qemu: "arm", go: "arm", rust: "armv5te-unknown-linux-gnueabi", meson: "arm", bits: 32 },
  armhf: { uname: "armv7l", qemu: "arm", go: "arm", rust: "armv7-unknown-linux-gnueabihf", meson: "arm", bits: 32 },
  i386: { uname: "i686", qemu: "i386", go: "386", rust: "i686-unknown-linux-gnu", meson: "x86", bits: 32 },
  loong64: {
    uname: "loongarch64",
    qemu: "loongarch64",
    go: "loong64",
    rust: "loongarch64-unknown-linux-gnu",
    meson: "loongarch64",
    bits: 64,
  },
  mips64el: {
    uname: "mips64",
    qemu: "mips64el",
    go: "mips64le",
    rust: "mips64el-unknown-linux-gnuabi64",
    meson: "mips64",
    bits: 64,
  },
  mipsel: { uname: "mips", qemu: "mipsel", go: "mipsle", rust: "mipsel-unknown-linux-gnu", meson: "mips", bits: 32 },
  ppc64el: {
    uname: "ppc64le",
    qemu: "ppc64le",
    go: "ppc64le",
    rust: "powerpc64le-unknown-linux-gnu",
    meson: "ppc64",
    bits: 64,
  },
  riscv64: {
    uname: "riscv64",
    qemu: "riscv64",
    go: "riscv64",
    rust: "riscv64gc-unknown-linux-gnu",
    meson: "riscv64",
    bits: 64,
  },
  s390x: {
    uname: "s390x",
    qemu: "s390x",
    go: "s390x",
    rust: "s390x-unknown-linux-gnu",
    meson: "s390x",
    bits: 64,
    isBigEndian: true,
  },
};

export function processorOf(architecture: string): Processor {
  const processor = PROCESSORS[architecture];
  if (processor) return processor;
  throw new UserError(
    `debship knows no compiler or emulator for ${architecture}.`,
    `Use one of: ${Object.keys(PROCESSORS).join(", ")}.`,
  );
}

/** Whether this machine runs an architecture's programs without an emulator. */
export async function runsNatively(architecture: string): Promise<boolean> {
  const host = hostArchitecture();
  if (architecture === host) return true;
  // Only a kernel that runs 32-bit programs has this setting.
  if (host === "amd64" && architecture === "i386") return existsSync("/proc/sys/abi/vsyscall32");
  // The kernel refuses this personality on a processor that has no 32-bit mode, such as Apple's.
  if (host === "arm64" && ["armhf", "armel"].includes(architecture))
    return hasTool("setarch") && (await attempt("setarch", ["linux32", "true"])).ok;
  return false;
}

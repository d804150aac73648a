import { quote, UserError } from "../base/errors";
import { isArchitectureName } from "../debian/names";

/** Debian's name, its multiarch tuple, and what uname, Go, Node, Docker, Rust and the runners call it. */
const ARCHITECTURES: [name: string, multiarch: string, aliases: RegExp][] = [
  ["amd64", "x86_64-linux-gnu", /^(x86[-_]64|x64|amd64)\b/],
  ["arm64", "aarch64-linux-gnu", /^(aarch64|arm64|armv8)\b/],
  ["i386", "i386-linux-gnu", /^(i[3-6]86|x86|386|ia32)\b/],
  ["armel", "arm-linux-gnueabi", /^(armel|armv5\w*|arm\/v5)\b|^arm.*eabi$/],
  ["armhf", "arm-linux-gnueabihf", /^(armhf|armv[67]\w*|arm|thumbv7\w*)\b/],
  ["ppc64el", "powerpc64le-linux-gnu", /^(ppc64el|ppc64le|powerpc64le)\b/],
  ["ppc64", "powerpc64-linux-gnu", /^(ppc64|powerpc64)\b/],
  ["powerpc", "powerpc-linux-gnu", /^(powerpc|ppc)\b/],
  ["riscv64", "riscv64-linux-gnu", /^riscv64(gc)?\b/],
  ["s390x", "s390x-linux-gnu", /^s390x\b/],
  ["loong64", "loongarch64-linux-gnu", /^(loong64|loongarch64)\b/],
  ["mips64el", "mips64el-linux-gnuabi64", /^mips64(el|le)\b/],
  ["mipsel", "mipsel-linux-gnu", /^mips(el|le)\b/],
  ["mips", "mips-linux-gnu", /^mips\b/],
  ["sparc64", "sparc64-linux-gnu", /^sparc64\b/],
];

/** Debian's name for an architecture. A leading `=` takes the rest literally. */
export function toArchitecture(text: string): string {
  if (text.startsWith("=") && isArchitectureName(text.slice(1))) return text.slice(1);
  const plain = text.toLowerCase().replace(/^linux[/_-]/, "");
  if (plain === "all" || plain === "noarch") return "all";
  const found = /darwin|windows|bsd/.test(plain) ? undefined : ARCHITECTURES.find((row) => row[2].test(plain));
  if (found) return found[0];
  throw new UserError(
    `${quote(text)} is not a Debian architecture.`,
    `Use all, ${ARCHITECTURES.map(([name]) => name).join(", ")}; or put "=" before a name to take it literally.`,
  );
}

export function multiarchTuple(architecture: string): string | undefined {
  return ARCHITECTURES.find(([name]) => name === architecture)?.[1];
}

export function hostArchitecture(): string {
  // Node says ppc64 for both byte orders, and is only built for the little-endian one on Linux.
  return toArchitecture(process.arch === "ppc64" ? "ppc64el" : process.arch);
}

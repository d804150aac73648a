// Reads a failed build's log for something that a package would have supplied.
import { attempt, hasTool } from "../../base/process";
import type { BuildJob } from "./job";

interface MissingFile {
  kind: string;
  signs: RegExp[];
  /** The end of the path of the file that is wanted. */
  file: (name: string) => string;
}

const MISSING_FILES: MissingFile[] = [
  {
    kind: "header",
    signs: [/fatal error: '?([\w./+-]+\.h\w*)'?:? (?:No such file|file not found)/],
    file: (name) => `/include/${name}`,
  },
  { kind: "library", signs: [/cannot find -l([\w.+-]+)/], file: (name) => `/lib${name}.so` },
  {
    kind: "library",
    signs: [
      /No package '([\w.+-]+)' found/,
      /Package '?([\w.+-]+)'?(?:, required by .*,| was) not found/,
      /Dependency "([\w.+-]+)" not found/,
      /Could NOT find (\w+)/,
      /provided by "(\w+)"/,
    ],
    file: (name) => `/pkgconfig/${name.toLowerCase()}.pc`,
  },
  {
    kind: "tool",
    signs: [
      /(?:^|\s)([\w.+-]+): (?:command )?not found$/m,
      /^make\S*: ([\w.+-]+): No such file or directory/m,
      /Program '([\w.+-]+)' not found/,
    ],
    file: (name) => `/bin/${name}`,
  },
];

async function ask(tool: string, args: string[]): Promise<string> {
  return hasTool(tool) ? (await attempt(tool, args)).stdout : "";
}

async function packageFor({ kind, file }: MissingFile, name: string): Promise<string | undefined> {
  // apt-file takes several times as long with a pattern, so the ending is checked here.
  const found =
    (await ask("dpkg-query", ["--search", `*${file(name)}`])) || (await ask("apt-file", ["search", file(name)]));
  const owners = found.split("\n").filter((line) => line.endsWith(file(name)));
  const owner = /^([a-z0-9][a-z0-9.+-]+)[:,]/m.exec(owners.join("\n"))?.[1];
  if (owner) return owner;
  const stem = name
    .toLowerCase()
    .replace(/\/.*|\.h\w*$/, "")
    .replace(/^lib/, "");
  for (const guess of kind === "tool" ? [name] : [`lib${stem}-dev`, `${stem}-dev`]) {
    if ((await ask("apt-cache", ["pkgnames", guess])).split("\n").includes(guess)) return guess;
  }
  return undefined;
}

export async function diagnose(log: string, { dependencyList: field, root }: BuildJob): Promise<string | undefined> {
  const toolchain = /\b(go|cargo|node|npm|dotnet|zig|bun|deno): command not found/.exec(log)?.[1];
  if (toolchain && (!root || root.checkout))
    return `Install ${toolchain} on this machine. In a workflow, the option "setup" installs it.`;
  for (const missing of MISSING_FILES) {
    const name = missing.signs.map((sign) => sign.exec(log)?.[1]).find(Boolean);
    if (!name) continue;
    const owner = await packageFor(missing, name);
    const fix = owner
      ? `Add ${owner} to ${field}.`
      : `Add its package to ${field}. To find the package, run: apt-file search ${missing.file(name)}`;
    return `The ${missing.kind} ${name} is missing. ${fix}`;
  }
  if (log.includes("dh_usrlocal:"))
    return "The project installs into /usr/local, which a Debian package must not do. Make its install target use $(PREFIX).";
  return /Unable to locate package|not installable|unmet dependencies/i.test(log)
    ? `Check the names and versions in ${field}.`
    : undefined;
}

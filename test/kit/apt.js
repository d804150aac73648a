// The machine's real apt and dpkg, confined to a folder.
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folder, read, run, succeeding, write } from "./system.js";

const FOLDERS = [
  "etc/apt/apt.conf.d",
  "etc/apt/preferences.d",
  "etc/apt/sources.list.d",
  "var/lib/apt/lists/partial",
  "var/cache/apt/archives/partial",
  "var/lib/dpkg/updates",
  "var/lib/dpkg/info",
  "var/log/apt",
];

/** `sources` is the text of a sources file, which gets `keyring` as its Signed-By. */
export function aptClient(sources, keyring, { architecture = "amd64" } = {}) {
  const root = folder();
  for (const path of FOLDERS) mkdirSync(join(root, path), { recursive: true });
  const dpkgOptions = [
    `--root=${root}`,
    `--log=${root}/var/log/dpkg.log`,
    "--force-not-root",
    "--force-bad-path",
    "--force-script-chrootless",
    "--force-architecture",
    "--force-depends",
    "--force-unsafe-io",
  ];
  write(root, {
    "apt.conf": `Dir "${root}"; Dir::State::status "${root}/var/lib/dpkg/status"; Dir::Bin::dpkg "/usr/bin/dpkg";
APT::Architecture "${architecture}"; APT::Architectures { "${architecture}"; }; APT::Sandbox::User "root"; Acquire::Retries "0";
Acquire::http::Proxy "DIRECT"; Dpkg::Use-Pty "false"; DPkg::Options { ${dpkgOptions.map((option) => `"${option}";`).join(" ")} };`,
    // The programs run against the machine's C library, which this stands for.
    "var/lib/dpkg/status": `Package: libc6\nStatus: install ok installed\nVersion: 2.99\nArchitecture: ${architecture}\nMaintainer: none\nDescription: C library\n`,
    "var/lib/dpkg/info/libc6.list": "",
  });
  if (sources)
    write(root, {
      "keyring.gpg": readFileSync(keyring),
      "etc/apt/sources.list.d/test.sources": `${sources.replace(/^Signed-By:.*\n/m, "")}Signed-By: ${root}/keyring.gpg\n`,
    });
  const env = { APT_CONFIG: join(root, "apt.conf") };
  const attempt = (args, cwd = root) => run(args, { env, cwd });
  const apt = async (...args) => (await succeeding(attempt(["apt-get", "-qy", ...args]))).output;
  return {
    root,
    env,
    attempt,
    apt,
    /** Fails on any warning or notice. */
    async update() {
      expect(await apt("update")).not.toMatch(/^(W|E|N|Err):/m);
      return this;
    },
    install: (...names) => apt("install", "--allow-downgrades", ...names),
    /** What a package from `makeDeb` has installed. */
    installed: (name) =>
      existsSync(join(root, "usr/share", name, "version")) ? read(root, "usr/share", name, "version") : undefined,
    async versions(name) {
      return [...(await attempt(["apt-cache", "madison", name])).stdout.matchAll(/\| +(\S+) \|.* Packages$/gm)].map(
        ([, version]) => version,
      );
    },
  };
}

export const sourcesFor = (url, suite = "stable", components = "main") =>
  `Types: deb\nURIs: ${url}\nSuites: ${suite}\nComponents: ${components}\n`;

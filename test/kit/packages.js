// Packages and keys, made with Debian's tools.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { debship } from "./debship.js";
import { folder, onCleanUp, read, run, sh } from "./system.js";

export const MAINTAINER = "Example Team <team@example.org>";

/** Installs /usr/share/NAME/version, which holds the version and `note`. */
export async function makeDeb(
  name,
  version = "1.0-1",
  { architecture = "all", fields = {}, files = {}, note = "", compression = "gzip" } = {},
) {
  const control = {
    Package: name,
    Version: version,
    Architecture: architecture,
    Maintainer: MAINTAINER,
    Description: `the ${name} package`,
    ...fields,
  };
  const text = Object.entries(control)
    .map(([field, value]) => `${field}: ${value}\n`)
    .join("");
  const tree = Object.entries({ "DEBIAN/control": text, [`usr/share/${name}/version`]: version + note, ...files });
  const cwd = folder(Object.fromEntries(tree.map(([path, content]) => [`tree/${path}`, content])));
  const path = join(cwd, `${name}_${version.replace(/.*:/, "")}_${architecture}.deb`);
  await sh(["dpkg-deb", "--root-owner-group", `-Z${compression}`, "--build", "tree", path], {
    cwd,
    env: { SOURCE_DATE_EPOCH: "1700000000" },
  });
  return path;
}

/** Packages from the machine's own Debian mirror. */
export async function downloadDebs(names) {
  const cwd = folder();
  const lists = [
    "-o",
    `Dir::State::Lists=${folder({ "partial/.keep": "" })}`,
    "-o",
    `Dir::Cache=${folder()}`,
    "-o",
    "APT::Sandbox::User=root",
    "-o",
    "Acquire::IndexTargets::deb::Contents-deb::DefaultEnabled=false",
  ];
  await sh(["apt-get", "-qq", ...lists, "update"]);
  await sh(["apt-get", "-qq", ...lists, "download", ...names], { cwd });
  return readdirSync(cwd).map((name) => join(cwd, name));
}

export async function compile(source, { compiler = "gcc", flags = [], name = "hello", cwd = folder() } = {}) {
  await sh([compiler, "-O2", "-s", "-x", "c", "-", "-x", "none", "-o", name, ...flags], { cwd, input: source });
  return join(cwd, name);
}

export const greeter = (text) => `#include <stdio.h>\nint main(void) { puts("${text}"); return 0; }\n`;

/** The program `hello`, linked against a stand-in for a C library of that version, which this machine need not have. */
export async function needingGlibc(version, cwd) {
  const library = folder({ "versions.map": `GLIBC_${version} { global: *; };\n` });
  const flags = ["-shared", "-nostdlib", "-Wl,-soname,libc.so.6,--version-script=versions.map"];
  const libc = await compile("void recent(void) {}", { cwd: library, name: "libc.so.6", flags });
  return compile("void recent(void); void _start(void) { recent(); }", { cwd, flags: ["-nostdlib", libc] });
}

export async function makeKey(args = [], env = {}) {
  const cwd = folder();
  const { fingerprint } = JSON.parse(
    (await debship(["keygen", "--output", "key.asc", "--json", ...args], { cwd, env })).stdout,
  );
  await sh(["gpg", "--homedir", cwd, "--dearmor", "--output", "key.gpg", "key.pub.asc"], { cwd });
  return {
    fingerprint,
    file: join(cwd, "key.asc"),
    secret: read(cwd, "key.asc"),
    public: join(cwd, "key.pub.asc"),
    keyring: join(cwd, "key.gpg"),
  };
}

/** A GnuPG home of its own, with `key` imported if there is one. */
export async function gnupg(key) {
  const home = folder();
  await sh(["chmod", "700", home]);
  const env = { GNUPGHOME: home, HOME: home };
  onCleanUp(() => run(["gpgconf", "--kill", "all"], { env }));
  const gpg = (args, options) =>
    sh(["gpg", "--batch", "--yes", "--pinentry-mode=loopback", "--passphrase=", ...args], { env, ...options });
  if (key) await gpg(["--import", key.file]);
  return { env, gpg };
}

export const fieldOf = (deb, name) => sh(["dpkg-deb", "--field", deb, name]);

/** What `dpkg-deb --contents` shows, as "MODE OWNER" or "-> TARGET" by path. */
export async function listing(deb) {
  const lines = [
    ...(await sh(["dpkg-deb", "--contents", deb])).matchAll(/^(\S+) (\S+) +\d+ \S+ \S+ \.(.*?)(?: (-> .*))?$/gm),
  ];
  return Object.fromEntries(lines.map(([, mode, owner, path, link]) => [path, link ?? `${mode} ${owner}`]));
}

export async function unpack(deb) {
  const root = folder();
  await sh(["dpkg-deb", "--raw-extract", deb, join(root, "tree")]);
  return join(root, "tree");
}

const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, value]) => [value ?? []].flat().map((item) => `--${name}=${item}`));
export const buildFlags = (options) => [
  "build",
  ...flagsOf({ name: "hello", version: "1.0", maintainer: MAINTAINER, description: "greet the world", ...options }),
];

/** Builds with debship in `cwd`. */
export async function build(cwd, options, env) {
  const { stdout, stderr } = await debship([...buildFlags(options), "--json"], { cwd, env });
  const result = JSON.parse(stdout);
  const file = resolve(cwd, result.file);
  return { ...result, file, files: result.files.map((path) => resolve(cwd, path)), stderr };
}

// Repositories made by other tools.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { gnupg } from "./packages.js";
import { folder, sh, write } from "./system.js";

export async function withReprepro(path, key, debs, distribution = "Codename: stable\n") {
  const { env } = await gnupg(key);
  write(path, {
    "conf/distributions": `# Kept by hand.\n${distribution}Architectures: amd64 i386 source\nComponents: main\nSignWith: ${key.fingerprint.slice(-8)}\n`,
  });
  await sh(
    [
      "reprepro",
      "--basedir",
      path,
      "--section",
      "utils",
      "--priority",
      "optional",
      "includedeb",
      /Codename: (.*)/.exec(distribution)[1],
      ...debs,
    ],
    { env },
  );
}

export async function aptlyWith(debs) {
  const home = folder();
  const aptly = (args, env) => sh(["aptly", ...args], { env: { ...env, HOME: home } });
  await aptly(["repo", "create", "-distribution=stable", "local"]);
  await aptly(["repo", "add", "local", ...debs]);
  return { aptly, home };
}

export async function withAptly(path, key, debs) {
  const { aptly, home } = await aptlyWith(debs);
  await aptly(["publish", "repo", "-architectures=amd64", "-batch", "local"], (await gnupg(key)).env);
  cpSync(join(home, ".aptly/public"), path, { recursive: true });
}

/** With only Packages.gz. A flat repository has no dists/ either. */
export async function withFtparchive(path, key, debs, { flat = false } = {}) {
  const [suite, index] = flat ? [".", "."] : ["dists/stable", "dists/stable/main/binary-amd64"];
  const fields = flat
    ? ""
    : "-o APT::FTPArchive::Release::Suite=stable -o APT::FTPArchive::Release::Components=main -o APT::FTPArchive::Release::Architectures=amd64";
  const script = `mkdir -p ${path} && cd ${path} && mkdir -p pool ${index} && cp ${debs.join(" ")} pool/
apt-ftparchive packages ./pool | tee ${index}/Packages | gzip >${index}/Packages.gz
(cd ${suite} && apt-ftparchive ${fields} release . >Release && gpg --batch --armor --detach-sign --output Release.gpg Release)
rm ${index}/Packages`;
  await sh(script, await gnupg(key));
}

// Clean Debian roots, unpacked from the archives that scripts/setup.sh makes.
import { join } from "node:path";
import { asRoot, folder, PROJECT, run, sh, succeeding } from "./system.js";

export const RELEASES = [
  ["Debian 12", "bookworm"],
  ["Debian 13", "trixie"],
];

/** Unless it is `online`, the root knows no Debian mirror. */
export async function cleanRoot(release, { online = false } = {}) {
  const path = folder();
  await sh(asRoot(["tar", "--extract", "--file", join(PROJECT, `.cache/${release}.tar`), "--directory", path]));
  // The mounts exist only for this one command.
  const enter =
    'mkdir -p "$0/dev" && mount --rbind /dev "$0/dev" && mount -t proc -o ro proc "$0/proc" && exec chroot "$0" env DEBIAN_FRONTEND=noninteractive sh -ec "$1"';
  const attempt = (script, input) =>
    run(asRoot(["unshare", "--mount", "--pid", "--fork", "sh", "-c", enter, path, script]), {
      input,
      env: { HOME: "/root", PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    });
  const root = {
    path,
    attempt,
    sh: async (script, input) => (await succeeding(attempt(script, input))).output.trimEnd(),
    put: (target, content) => root.sh(`mkdir -p "$(dirname ${target})"; cat >${target}`, content),
    copy: (...files) => sh(asRoot(["cp", ...files, join(path, "tmp")])),
  };
  await root.put("/etc/dpkg/dpkg.cfg.d/quick", "force-unsafe-io\n");
  if (!online) await root.sh("rm -f /etc/apt/sources.list /etc/apt/sources.list.d/*");
  return root;
}

/** Sets a root up as a user would from the page, fetching for it since it has no curl. */
export async function subscribe(root, url, name, suite = "stable") {
  const get = async (file) => Buffer.from(await (await fetch(`${url}/${file}`)).arrayBuffer());
  await root.put(`/usr/share/keyrings/${name}-archive-keyring.gpg`, await get("key.gpg"));
  await root.put(`/etc/apt/sources.list.d/${name}-${suite}.sources`, await get(`${suite}.sources`));
  return root.sh(`apt-get update && apt-get install -y ${name}-archive-keyring`);
}

// A user's machine, and the routes by which they take what the front page offers.
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { folderRepository, repositoryAt, serveFolder } from "./repository.js";
import { cleanRoot } from "./root.js";
import { snippetOf } from "./site.js";
import { folder } from "./system.js";

/** A desktop with curl, sudo, and an account `user` whose umask lets nobody else read. */
export async function desktop(release) {
  const root = await cleanRoot(`${release}-desktop`);
  await root.sh(`echo user:*:1000:100::/:/bin/sh >>/etc/passwd; echo 'user ALL=NOPASSWD: ALL' >/etc/sudoers.d/user
    echo "127.0.0.1 $(uname -n)" >>/etc/hosts; rm /etc/apt/apt.conf.d/50appstream`);
  return {
    ...root,
    asUser: (text) => root.attempt("setsid -w su user", `umask 077\n${text}\n`),
    /** Expects `text` to fail with this reason, and gives its output. */
    async refused(text, reason) {
      const { code, output } = await root.attempt(text);
      expect([code, output]).toEqual([1, expect.stringMatching(reason)]);
      return output;
    },
    /** The version of each of `names` that is installed. */
    async versions(...names) {
      const text = await root.sh(
        `dpkg-query -W -f '\${db:Status-Status} \${Package} \${Version}\\n' ${names.join(" ")} 2>/dev/null || true`,
      );
      return Object.fromEntries(
        [...text.matchAll(/^installed (\S+) (\S+)$/gm)].map(([, name, version]) => [name, version]),
      );
    },
    /** "URI SUITE" of each source that is signed by the repository `name`. */
    async sources(name) {
      const text = await root.sh(`cat /etc/apt/sources.list.d/${name}-*.sources 2>/dev/null || true`);
      return [...text.matchAll(/^URIs: (.*)\nSuites: (.*)$/gm)].map(([, uri, suite]) => `${uri} ${suite}`).sort();
    },
  };
}

/** A repository called `name`, with its address and these packages. */
export async function published(name, debs, args = []) {
  const apt = await folderRepository({ args: ["--keyring-name", name] });
  await apt.publish(await Promise.all(debs), ["--url", apt.url, ...args]);
  return apt;
}

/** The install line with `words` as the script's arguments. */
export const lineOf = ({ path }, words) => `${snippetOf(path, "the install line")} -s -- ${words}`;

/** What Docker does with the page's two instructions. */
function asShell(dockerfile) {
  return dockerfile.replace(/^ADD (\S+) (\S+)$/m, "curl -fsS $1 -o $2 &&").replace(/^RUN /m, "");
}

/** What Ansible does with the page's two tasks. */
function tasksAsShell(text) {
  const [{ "ansible.builtin.get_url": file }, { "ansible.builtin.command": command }] = parse(text);
  return `curl -fsS ${file.url} -o ${file.dest} && ${command.argv.join(" ")}`;
}

/** Each takes the machine and the site's folder, and gives the result of the run. */
export const JOINING = {
  "the line": (machine, path) => machine.asUser(snippetOf(path, "the install line")),
  "the commands": (machine, path) => machine.asUser(snippetOf(path, "Commands to paste")),
  "the Dockerfile": (machine, path) => machine.attempt(asShell(snippetOf(path, "Dockerfile"))),
  "the Ansible tasks": (machine, path) => machine.attempt(tasksAsShell(snippetOf(path, "Ansible"))),
};

/** A repository that two addresses serve. One that is in `closed` answers nothing but 404. */
export async function movableRepository(options) {
  const path = join(folder(), "apt");
  const closed = new Set();
  const serve = async () => {
    const { url } = await serveFolder(path, (_, response) => closed.has(url) && response.writeHead(404).end());
    return url;
  };
  const addresses = [await serve(), await serve()];
  return repositoryAt({ repository: path, path, url: addresses[0], addresses, closed }, options);
}

// What using a package leaves in the system's folders, and what removing it would take from them.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { oneOf } from "../../base/text";
import { realPath } from "../../distro/file-system";
import { olderSiblings } from "../control/fields";
import { textOf } from "../draft/disk";
import type { Draft } from "../draft/draft";
import { during, indented, inRoot, ROOT, tryDuring, wordsFor } from "../draft/shell";
import { declarationsIn } from "../systemd/sysusers";
import { valuesIn } from "../systemd/units";

/** Python writes it beside the modules. It would keep their folders, and could outlive an upgrade. */
const REMOVING_BYTE_CODE = [
  `modules() { dpkg-query --listfiles "$DPKG_MAINTSCRIPT_PACKAGE" | sed -n "s,^\\(/.*\\)/\\([^/]*\\)\\.py$,\${DPKG_ROOT:-}\\1/__pycache__/\\2,p"; }`,
  `modules | while read -r module; do printf '%s\\0' "$module".*.pyc; done | xargs -0r rm -f`,
  `modules | sed 's,/[^/]*$,,' | uniq | xargs -rd '\\n' rmdir 2>/dev/null`,
];

/** No package owns these, so dpkg takes one away with the last package that has a file in it. */
const UNOWNED_FOLDER = oneOf(`
  opt srv mnt media etc/opt var/opt
  usr/local usr/local/(bin|sbin|etc|games|include|lib|libexec|src|share|share/man)`);

const FOLDER_KEYS = { CacheDirectory: "var/cache", LogsDirectory: "var/log", RuntimeDirectory: "run" };

const unitsOf = ({ items }: Draft) =>
  [...items.values()].filter(({ type, path }) => type === "file" && /^usr\/lib\/systemd\/system\/[^/]+$/.test(path));

/** systemd leaves the file of a socket that it has closed. */
function socketsOfUnits(draft: Draft): string[] {
  return unitsOf(draft)
    .flatMap((unit) => valuesIn(textOf(unit), "Listen(?:Stream|Datagram|SequentialPacket|FIFO)"))
    .map((path) => realPath(path.replace(/^%t/, "/run").slice(1)));
}

function foldersOfUnits(draft: Draft): string[] {
  return unitsOf(draft).flatMap((unit) =>
    Object.entries(FOLDER_KEYS).flatMap(([key, parent]) =>
      valuesIn(textOf(unit), key)
        .map((value) => value.replace(/%[Np]/, posix.basename(unit.path).replace(/@?\.\w+$/, "")).replace(/[/:].*/, ""))
        // With DynamicUser=, the first is a link to the second.
        .flatMap((name) => [`${parent}/${name}`, `${parent}/private/${name}`]),
    ),
  );
}

const DISPOSABLE_FOLDERS = [
  "var/cache/private",
  "var/cache",
  "var/log/private",
  "var/log",
  "run/lock",
  "run",
  "var/tmp",
  "tmp",
];
const DISPOSABLE = new RegExp(`^(?:${DISPOSABLE_FOLDERS.join("|")})/([\\w.+-]+)(?=/|$)`);

/** Caches, logs and run-time files. A name that is not the package's own, such as /var/log/nginx, may be shared. */
function disposablePaths(draft: Draft): string[] {
  const paths = [...draft.items.keys()];
  const ownNames = [
    draft.name,
    ...paths.map((path) => /^usr\/(?:s?bin|lib\/systemd\/system)\/([^/@.]+)[^/]*$/.exec(path)?.[1]).filter(isDefined),
  ];
  const isOwn = (name: string) =>
    ownNames.some((own) => name === own || name.startsWith(`${own}.`) || name.startsWith(`${own}-`));
  const temporary = declarationsIn(draft, "tmpfiles.d")
    .flatMap(({ lines }) => lines)
    .filter(([type = ""]) => /^[dDvqQfFpLC]/.test(type))
    .map(([, path = ""]) => realPath(path.replace(/^%([tCL])/, expand).slice(1)));
  const disposable = new Set<string>();
  for (const path of [...paths, ...foldersOfUnits(draft), ...socketsOfUnits(draft), ...temporary]) {
    const [top, name] = DISPOSABLE.exec(path) ?? [];
    if (top && name && isOwn(name)) disposable.add(`/${top}`);
  }
  return [...disposable];
}

const expand = (specifier: string) => ({ "%t": "/run", "%C": "/var/cache" })[specifier] ?? "/var/log";

function purging(draft: Draft, paths: string[]): string[] {
  const { name } = draft;
  // The packages of one build replace each other's earlier versions, without taking each other's place.
  const siblings = olderSiblings(draft)
    .flat()
    .map((sibling) => `-e ' =${sibling.name};'`);
  const listing = siblings.length
    ? `'\${db:Status-Status} \${Replaces}, =\${Package};\\n' | grep -vF ${siblings.join(" ")}`
    : "'${db:Status-Status} ${Replaces}\\n'";
  const heir = `^(installed|unpacked|half-|triggers-).*[ ,]${name.replace(/[.+]/g, "[$&]")}(,|$| [(]<)`;
  return [
    "# A package that took the place of this one goes on using them.",
    `dpkg-query --show --showformat=${listing} | grep -qE '${heir}' && exit`,
    `for path in ${wordsFor(paths)}; do`,
    indented([
      `dpkg-query --search "$path" 2>/dev/null | grep -qvxF "$DPKG_MAINTSCRIPT_PACKAGE: $path" && continue`,
      `rm -rf --one-file-system ${ROOT}"$path"`,
    ]),
    "done",
  ];
}

export function addLeftovers(draft: Draft): void {
  const { preinst, prerm, postrm } = draft.fragments;
  const paths = [...draft.items.keys()];
  if (paths.some((path) => path.endsWith(".py") && !/^usr\/(share\/doc|s?bin|src)\//.test(path))) {
    // The version before may have come from another tool.
    preinst.push(tryDuring("upgrade", REMOVING_BYTE_CODE));
    prerm.push(tryDuring("remove|upgrade", REMOVING_BYTE_CODE));
  }
  const disposable = disposablePaths(draft);
  if (disposable.length) postrm.push(tryDuring("purge", purging(draft, disposable)));
  const leading = (path: string) => [1, 2, 3, 4].map((depth) => path.split("/", depth).join("/"));
  const unowned = unique(paths.flatMap(leading)).filter((path) => UNOWNED_FOLDER.test(path));
  if (unowned.length)
    postrm.push(during("remove|purge", [`mkdir -p ${unowned.sort().map(inRoot).join(" ")} 2>/dev/null || true`]));
}

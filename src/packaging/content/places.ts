// Paths at which a package would do harm, or would not work: each is fixed, refused or warned about.
import { groupBy } from "../../base/collections";
import { UserError } from "../../base/errors";
import { linesOf, shellWord } from "../../base/text";
import { bytesOf, folderItem, withContent } from "../../debian/deb-writer";
import { isSystemFolder } from "../../distro/file-system";
import type { Draft, Planned } from "../draft/draft";
import { CONFIGURING, during, inRoot } from "../draft/shell";
import { refuseSystemFiles } from "./system-files";

/** Indexes that the system makes from the files of all packages. `make install` often leaves its own. */
const INDEXES = [
  /^usr\/(local\/)?share\/info\/dir(\.old)?(\.gz)?$/,
  /^usr\/(local\/)?share\/(applications\/mimeinfo\.cache|glib-2\.0\/schemas\/gschemas\.compiled)$/,
  /^usr\/(local\/)?share\/icons\/hicolor\/(icon-theme\.cache|index\.theme)$/,
  /^usr\/(local\/)?share\/mime\/(?!packages(\/|$))/,
  /^usr\/lib\/modules\/[^/]+\/modules\.(alias|dep|devname|softdep|symbols)(\.bin)?$/,
  /^usr\/(.*\/)?perl.*\/perllocal\.pod$/,
  /^etc\/ld\.so\.cache$/,
];

const REFUSED: [RegExp, problem: string, fix: string][] = [
  [
    /^(proc|sys|dev)\//,
    "is in a folder that only the kernel writes to",
    "Use a udev rule, or a file in /usr/lib/sysctl.d.",
  ],
  [
    /^(run|tmp|var\/tmp)\//,
    "would be gone after a restart or a clean-up",
    "Put it in /usr/share or /var/lib, or create it with a file in /usr/lib/tmpfiles.d.",
  ],
  [/^var\/lib\/(dpkg|apt)\//, "is in the database of dpkg or apt", "Remove it from the package."],
  [/^etc\/alternatives\//, "is in the folder that update-alternatives manages", 'Use "alternatives".'],
];

const DOUBTFUL: [RegExp, warning: string][] = [
  [
    /^(home|root)\//,
    "is in a user's home folder, which may be missing or shared on other machines. Use /etc or /usr/share.",
  ],
  [/^usr\/(etc|var)\//, "is not where Debian looks. Configure with --sysconfdir=/etc --localstatedir=/var."],
  [/^usr\/(man|info|doc)\//, "is not where Debian looks. It belongs below /usr/share."],
  [
    /^usr\/(local\/)?lib64\/lib[^/]*\.so/,
    "is not where Debian's loader looks for libraries. Use /usr/lib/${multiarch}.",
  ],
  [
    /^usr\/(local\/)?lib(64)?\/python3[\d.]*\/site-packages\//,
    "is not where Debian's Python looks. Use /usr/lib/python3/dist-packages.",
  ],
  [
    /^etc\/(cron\.\w+|sudoers\.d)\/[^./][^/]*\.[^/]*$/,
    "will be ignored, because its name contains a dot. Use a name without a dot.",
  ],
  [
    /^(etc|usr\/lib)\/(sysctl|modprobe|modules-load|tmpfiles|sysusers|ld\.so\.conf)\.d\/(?!README)[^/]+(?<!\.conf)$/,
    "will be ignored, because its name does not end in .conf.",
  ],
  [/^(etc|usr\/lib)\/udev\/rules\.d\/[^/]+(?<!\.rules)$/, "will be ignored, because its name does not end in .rules."],
  [/^etc\/profile\.d\/[^/]+(?<!\.c?sh)$/, "will be ignored, because its name does not end in .sh."],
  [
    /^etc\/apt\/sources\.list\.d\/[^/]+(?<!\.(list|sources))$/,
    "will be ignored, because its name does not end in .sources or .list.",
  ],
  [/^(snap|nix|mnt|media)\//, "is in a folder that is often used as a mount point. Use /opt or /usr."],
  [
    /^usr\/lib\/python3\.\d+\/dist-packages\//,
    "is found by only one version of Python. Use /usr/lib/python3/dist-packages.",
  ],
  [
    /^etc\/systemd\/system\/[^/]+\.(service|socket|timer)$/,
    'is in the administrator\'s folder, where it cannot be masked and stays after the package is removed. List it in "services".',
  ],
  [
    /^etc\/apt\/trusted\.gpg\.d\//,
    "makes apt trust that key for every repository. Use /usr/share/keyrings, with Signed-By.",
  ],
];

/** Byte-code that names its source's time on this machine. Python would write it again, over the package's file. */
function isStaleByteCode(item: Planned): boolean {
  if (item.type !== "file" || !/\/__pycache__\/[^/]+\.pyc$/.test(item.path)) return false;
  return withContent(item, (source) => source.read(4, 1))[0] === 0;
}

function dropGenerated({ items }: Draft): void {
  const isCache = (item: Planned) => item.type === "directory" && item.path.endsWith("/__pycache__");
  for (const item of items.values())
    if (INDEXES.some((index) => index.test(item.path)) || isCache(item) || isStaleByteCode(item))
      items.delete(item.path);
}

function leaveSystemFolders(draft: Draft): void {
  for (const item of draft.items.values()) {
    const { path, type, origin } = item;
    if (!isSystemFolder(path)) continue;
    if (type !== "directory")
      throw new UserError(`${origin}: /${path} is one of the system's folders, and cannot be a ${type}.`);
    if (origin === "directories" && (item.mode !== 0o755 || item.owner !== "root" || item.group !== "root"))
      draft.warnings.push(
        `directories: /${path} is one of the system's folders, so its owner and mode are not changed.`,
      );
    if (/^(proc|sys|dev|run|tmp|var\/tmp)(\/|$)/.test(path)) draft.items.delete(path);
    else draft.items.set(path, { ...folderItem(path), origin });
  }
}

/** /run is empty after every boot, so systemd must make these again. */
function remakeRunFolders(draft: Draft): void {
  const folders = [...draft.items.values()].filter(({ type, path }) => type === "directory" && /^run\/\S+$/.test(path));
  if (folders.length === 0) return;
  for (const { path } of folders) draft.items.delete(path);
  const modeOf = ({ mode }: Planned) => mode.toString(8).padStart(4, "0");
  const lines = folders.map((item) => `d /${item.path} ${modeOf(item)} ${item.owner} ${item.group}`);
  draft.addFile(`usr/lib/tmpfiles.d/${draft.name}-folders.conf`, linesOf(lines));
  const making = folders.map(
    (item) =>
      `[ -e ${inRoot(item.path)} ] || install -d -m ${modeOf(item)} -o ${item.owner} -g ${shellWord(item.group)} ${inRoot(item.path)} || true`,
  );
  draft.fragments.postinst.push(during(CONFIGURING, ["# For systems without systemd.", ...making]));
}

/** cron ignores a table whose last line has no end, and `visudo -c` fails on any mode but 0440. */
function fitTables({ items }: Draft): void {
  for (const item of items.values()) {
    if (item.type !== "file" || !/^etc\/(cron|sudoers)\.d\//.test(item.path)) continue;
    if (item.path.startsWith("etc/sudoers") && !item.isModeChosen) item.mode = 0o440;
    const bytes = bytesOf(item);
    if (bytes.length > 0 && bytes.at(-1) !== 0x0a)
      Object.assign(item, { content: Buffer.concat([bytes, Buffer.from("\n")]), size: bytes.length + 1 });
  }
}

export function checkPlaces(draft: Draft): void {
  dropGenerated(draft);
  refuseSystemFiles(draft);
  fitTables(draft);
  leaveSystemFolders(draft);
  remakeRunFolders(draft);
  const items = [...draft.items.values()].sort(
    (a, b) => Number(a.type === "directory") - Number(b.type === "directory"),
  );
  for (const { path, origin } of items) {
    const [, problem, fix] = REFUSED.find(([place]) => place.test(path)) ?? [];
    if (problem) throw new UserError(`${origin}: /${path} ${problem}.`, fix);
  }
  const files = items.filter(({ type }) => type !== "directory");
  for (const [warning, [first, ...rest]] of groupBy(
    files,
    ({ path }) => DOUBTFUL.find(([place]) => place.test(path))?.[1] ?? "",
  )) {
    const others = rest.length ? ` (and ${rest.length} more)` : "";
    if (warning && first) draft.warnings.push(`${first.origin}: /${first.path}${others} ${warning}`);
  }
}

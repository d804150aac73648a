// What would keep a packaged program from running on another machine.
import { posix, resolve } from "node:path";
import { withContent } from "../../debian/deb-writer";
import { linkTarget } from "../../distro/file-system";
import type { Draft, Planned } from "../draft/draft";

/** Scripts that are read by a shell or a person, whatever their first line says. */
const NOT_RUN = /^usr\/share\/(doc|bash-completion|zsh|fish)\/|^etc\/(profile\.d|default|bash_completion\.d|skel)\//;
const COMMAND = /^(usr|opt)\/(.*\/)?(s?bin|games)\/[^/]+$|^etc\/cron\.[a-z]+ly\//;

/** Whether an absolute path is on the machine that builds, and in no package. */
export function isOnBuilder(draft: Draft, path: string): boolean {
  const places = ["/home", "/root", "/tmp", "/opt/hostedtoolcache", "/__w", "/__t", draft.folder.path];
  return places.some((place) => path.startsWith(`${place}/`)) && !draft.items.has(posix.resolve(path).slice(1));
}

function faultOfScript(draft: Draft, firstLine: string): string | undefined {
  const [interpreter = "", argument] = firstLine.slice(2).trim().split(/\s+/);
  if (firstLine.endsWith("\r")) return "has Windows line endings. Save it with LF";
  if (isOnBuilder(draft, interpreter))
    return `is run by ${interpreter}, which only this machine has. Name one in /usr/bin`;
  if (/^\/usr\/bin\/python2?$/.test(interpreter) || (interpreter.endsWith("/env") && argument === "python"))
    return 'is run by "python", which Debian and Ubuntu do not install. Write python3';
  return undefined;
}

function checkScript(draft: Draft, item: Planned): void {
  const start = withContent(item, (source) => source.read(0, 256));
  const firstLine = start[0] === 0x23 ? /^#![ \t]*\/[^\n]*/.exec(start.toString())?.[0] : undefined;
  if (!firstLine || NOT_RUN.test(item.path)) return;
  // Artifacts and zip files lose the executable bit.
  if (!item.isModeChosen) item.mode = 0o755;
  // An application's commands get a launcher that names their interpreter. Users start no other script of its tree.
  const isBundled = item.path.includes("/node_modules/") || (item.origin === "app" && item.path.startsWith("usr/lib/"));
  const fault = COMMAND.test(item.path) && !isBundled && faultOfScript(draft, firstLine);
  if (fault) draft.warnings.push(`${item.origin}: /${item.path} cannot start: it ${fault}.`);
}

/** A line of `files` can set the bit, so it is never taken from the disk by accident. */
function checkSpecialBits(draft: Draft, item: Planned): void {
  // Nobody but root can give it the bit, so Electron's own builds arrive without.
  const isSandbox = posix.basename(item.path) === "chrome-sandbox";
  const bits = ((item.modeOnDisk ?? 0) & 0o6000) | (isSandbox ? 0o4000 : 0);
  if (!bits || item.isModeChosen || typeof item.content !== "string") return;
  if (isSandbox && draft.controlFiles.get("postinst")?.includes("chrome-sandbox")) return;
  const kind = bits & 0o4000 ? "set-uid" : "set-gid";
  const problem =
    (item.modeOnDisk ?? 0) & bits
      ? `is ${kind} on disk, but not in the package. To keep that`
      : "is not set-uid, so the program cannot start on Ubuntu 24.04 and later. To fix that";
  const line = `${posix.normalize(draft.folder.shown(item.content))} -> /${item.path} mode=${(bits | 0o755).toString(8)}`;
  draft.warnings.push(`${item.origin}: /${item.path} ${problem}, add this line to "files": ${line}`);
}

function checkLink(draft: Draft, item: Planned, target: string): void {
  const { root } = draft.description;
  const staging = root === undefined ? undefined : `${resolve(draft.folder.path, root)}/`;
  // An install target that wrote DESTDIR into the link.
  if (staging && target.startsWith(staging)) item.target = linkTarget(item.path, target.slice(staging.length - 1));
  else if (item.origin !== "symlinks" && isOnBuilder(draft, target))
    draft.warnings.push(`${item.origin}: /${item.path} is a link to ${target}, which only this machine has.`);
}

export function checkPrograms(draft: Draft): void {
  for (const item of draft.items.values()) {
    if (item.target) checkLink(draft, item, item.target);
    if (item.type !== "file") continue;
    checkScript(draft, item);
    checkSpecialBits(draft, item);
  }
}

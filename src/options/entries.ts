// The lines of the options that list what goes into a package.
import { posix } from "node:path";
import { about, quote, UserError } from "../base/errors";
import { unknownName } from "../base/suggest";
import { words } from "../base/text";
import { checkPackageName } from "../debian/names";
import { quotedWords, toTransition, type Transition, TRANSITION_VERBS } from "../debian/transitions";
import { checkVersion } from "../debian/version";
import { installedPath } from "../distro/file-system";
import type {
  AccountEntry,
  AlternativeEntry,
  CapabilityEntry,
  CompletionEntry,
  Entries,
  FileEntry,
  FolderEntry,
  LinkEntry,
  ServiceEntry,
  Source,
} from "./description";
import { bothSides, checkAccount, OWNERSHIP, ownership, parseMapping, plainName, programPath } from "./mapping";
import { choice, flag } from "./option";

function readSource(line: string): Source {
  const { left, right } = parseMapping(line);
  return { source: left, name: right };
}

export function readNamedSource(line: string): Source {
  const { source, name } = readSource(line);
  return { source, name: name && plainName(name) };
}

function readFile(line: string): FileEntry {
  const { left, right, settings } = bothSides(line, "SOURCE -> DESTINATION", OWNERSHIP);
  return { source: left, destination: right, ...ownership(settings) };
}

function readLink(line: string): LinkEntry {
  const { left, right } = bothSides(line, "LINK -> TARGET");
  if (!left.includes("/")) throw new UserError(`${quote(left)} is not a full path.`, `Write it like /usr/bin/${left}.`);
  return { path: installedPath(left), target: right };
}

function readFolder(line: string): FolderEntry {
  const { left, right, settings } = parseMapping(line, OWNERSHIP);
  if (right) throw new UserError(`${quote(line)} does not have the form "PATH".`, 'To copy a folder, use "files".');
  return { path: left, ...ownership(settings) };
}

function readCompletion(line: string): CompletionEntry {
  const { left, right } = parseMapping(line);
  return { source: left, shell: right };
}

function readService(line: string): ServiceEntry {
  const { left, right, settings } = parseMapping(line, ["enable", "start", "restart", "user"]);
  const pieces = (name: string) => [settings[name] ?? []].flat();
  const yesOrNo = (name: string) => about(name, () => flag("").read(pieces(name)));
  return {
    source: left,
    name: right,
    isUser: yesOrNo("user"),
    enable: yesOrNo("enable") ?? true,
    start: yesOrNo("start") ?? true,
    restart: about("restart", () => choice("", ["true", "false", "stop-first"]).read(pieces("restart"))) ?? "true",
  };
}

function readAccount(line: string): AccountEntry {
  const { left: name, right, settings } = parseMapping(line, ["home", "groups"]);
  if (right ?? !/^[a-z_][a-z0-9_-]{0,30}$/.test(name))
    throw new UserError(`${quote(line)} is not a user name in lower case.`);
  const groups = settings.groups?.split(",") ?? [];
  return { name, home: settings.home && installedPath(settings.home), groups: groups.map(checkAccount) };
}

function readAlternative(line: string): AlternativeEntry {
  const { left, right, settings } = bothSides(line, "LINK -> PATH", ["priority", "name", "follows"]);
  const link = `/${programPath(left)}`;
  const { priority = "50", name = posix.basename(link), follows } = settings;
  if (!/^-?\d{1,9}$/.test(priority)) throw new UserError(`the priority ${quote(priority)} is not a whole number.`);
  if (follows !== undefined && settings.priority !== undefined)
    throw new UserError(`${link} follows another link, so it cannot have its own priority.`);
  if (/\s/.test(plainName(name))) throw new UserError(`the name ${quote(name)} contains a space.`);
  return { link, name, path: `/${programPath(right)}`, priority, follows };
}

/** From capabilities(7). */
const CAPABILITIES = words(`audit_control audit_read audit_write block_suspend bpf checkpoint_restore chown dac_override
  dac_read_search fowner fsetid ipc_lock ipc_owner kill lease linux_immutable mac_admin mac_override mknod net_admin
  net_bind_service net_broadcast net_raw perfmon setfcap setgid setpcap setuid sys_admin sys_boot sys_chroot sys_module
  sys_nice sys_pacct sys_ptrace sys_rawio sys_resource sys_time sys_tty_config syslog wake_alarm`).map(
  (name) => `cap_${name}`,
);

/** Takes setcap's own spelling too, such as `cap_net_raw=+ep`. */
function readCapability(line: string): CapabilityEntry {
  const { left, right } = bothSides(line, "PROGRAM -> CAPABILITIES");
  const [, list = "", sets = "ep"] = /^(.*?)(?:[=+]+([eip]+))?$/.exec(right.toLowerCase()) ?? [];
  const names = words(list.replaceAll(",", " ")).map((name) => name.replace(/^(cap_)?/, "cap_"));
  const unknown = names.length ? names.find((name) => !CAPABILITIES.includes(name)) : right;
  if (unknown) throw unknownName("capability", unknown, CAPABILITIES);
  return { path: programPath(left), capabilities: `${names.join(",")}+${sets}` };
}

function fullPath(text: string): string {
  const path = installedPath(text);
  if (!text.startsWith("/") || !path)
    throw new UserError(`${quote(text)} is not a full path.`, "Write it like /etc/hello.conf.");
  return `/${path}`;
}

/** The lines of a debian/maintscript file are taken as they are. */
function readTransition(line: string): Transition {
  const given = quotedWords(line).filter((word) => word !== "->");
  const [verb = ""] = given;
  if (!TRANSITION_VERBS.some((each) => each === verb)) throw unknownName("transition", verb, [...TRANSITION_VERBS]);
  const transition = toTransition(given);
  if (!transition)
    throw new UserError(
      `${quote(line)} does not have the form "${verb} PATH${verb === "rm_conffile" ? "" : " TARGET"} [LAST-VERSION [PACKAGE]]".`,
    );
  const { path, target, lastVersion, owner } = transition;
  return {
    ...transition,
    path: fullPath(path),
    target: target && verb === "mv_conffile" ? fullPath(target) : target,
    lastVersion: lastVersion && checkVersion(lastVersion),
    owner: owner && checkPackageName(owner),
  };
}

export function readEntries(lines: Record<keyof Entries, string[]>): Entries {
  const read = <T>(option: keyof Entries, readLine: (line: string) => T) =>
    about(option, () => lines[option].map(readLine));
  return {
    binaries: read("binaries", readNamedSource),
    files: read("files", readFile),
    symlinks: read("symlinks", readLink),
    directories: read("directories", readFolder),
    services: read("services", readService),
    "system-user": read("system-user", readAccount),
    "man-pages": read("man-pages", readNamedSource),
    completions: read("completions", readCompletion),
    "desktop-files": read("desktop-files", readNamedSource),
    icons: read("icons", readNamedSource),
    docs: read("docs", readSource),
    alternatives: read("alternatives", readAlternative),
    capabilities: read("capabilities", readCapability),
    transitions: read("transitions", readTransition),
  };
}

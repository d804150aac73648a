// The packages of a script's interpreter, and of the commands that a shell script runs.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { words } from "../../base/text";
import { alsoGuess, alsoRead } from "../proposal/parts";
import { combine, type Proposal, type ProposalPart } from "../proposal/proposal";
import { captures, type ProjectFiles } from "../survey/files";
import { simpleCommands } from "../survey/shell-words";

const IN_THE_SHELL = words(`alias bg bind break builtin caller case cd command compgen complete compopt continue coproc
  declare dirs disown done echo enable esac eval exit export false fc fg fi for function getopts hash help history in jobs
  kill let local logout mapfile popd printf pushd pwd read readarray readonly return select set shift shopt source
  suspend test times trap true type typeset ulimit umask unalias unset wait`);

/** Those of the Essential packages, on which no package need depend (Policy 3.5). */
const ESSENTIAL =
  words(`arch awk base32 base64 basename bash cat chgrp chmod chown chroot cksum clear cmp comm cp csplit
  cut dash date dd df diff dirname dmesg dpkg dpkg-query du egrep env expand expr fgrep find findmnt flock fmt fold
  getconf getent getopt grep groups gunzip gzip head hostname iconv id infocmp install ionice join ldconfig ldd link ln
  locale logger logname ls lsblk lscpu md5sum mkdir mkfifo mktemp more mount mv nice nl nproc numfmt od paste printenv
  readlink realpath renice reset rev rm rmdir script sed seq setsid sh sha1sum sha256sum sha512sum shred shuf sleep sort
  split stat stdbuf stty su sum sync tac tail tar tee timeout touch tput tr truncate tsort tty umount uname unexpand uniq
  unlink users wc which who whoami xargs yes zcat`);

/** The most common commands need no search, and some are in no package's list of files, since they are alternatives. */
export const COMMAND_PACKAGES = new Map([
  ...words(
    "bc curl ffmpeg file fzf gawk git jq less make mpv openssl perl python3 rsync sudo unzip wget xclip xsel zip",
  ).map((name): [string, string] => [name, name]),
  ...words("free pgrep pkill ps top uptime watch").map((name): [string, string] => [name, "procps"]),
  ...Object.entries({
    column: "bsdextrautils",
    gpg: "gnupg",
    ping: "iputils-ping",
    nc: "netcat-openbsd",
    ssh: "openssh-client",
  }),
  ...Object.entries({ node: "nodejs", xz: "xz-utils", convert: "imagemagick", java: "default-jre-headless" }),
]);

/** A script that runs one of these is asking which system it is on, or has a branch for another. */
const OF_ONE_SYSTEM =
  words(`am apk apt apt-get brew cygpath defaults dnf doas emerge flatpak journalctl launchctl log nix open osascript pacman
  pbcopy pbpaste pkg port powershell rpm snap start sw_vers sysctl systemctl wslpath yum zypper`);

const LOOKS_FOR = ["command", "type", "which", "hash"];
const INTERPRETERS = new Map([
  ...words("python3 perl ruby zsh fish ksh tcsh expect").map((name): [string, string] => [name, name]),
  ...Object.entries({ node: "nodejs", php: "php-cli", tclsh: "tcl", wish: "tk" }),
]);

const interpreterOf = (text: string) => /^#! *(?:\S*\/env +(?:-S +)?)?(?:\S*\/)?([\w.]+)/.exec(text)?.[1] ?? "";
const isShellScript = (text: string) => ["sh", "bash", "dash"].includes(interpreterOf(text));

/** Of a variable that is run: the first well-known command in each value that it is given. */
function commandsInVariable(text: string, name: string): string[] {
  const values = /^\w+$/.test(name) ? captures(text, new RegExp(`\\b${name}=([^;|&\\n]*)`, "g")) : [];
  return values.map((value) => value.match(/\w[\w.-]*/g)?.find((word) => COMMAND_PACKAGES.has(word))).filter(isDefined);
}

/** `command` and `sudo` run the word after them. */
function programsIn([first = "", second = ""]: string[]): string[] {
  if (first === "command") return [second];
  return first === "sudo" ? [first, second] : [first];
}

export interface ScriptCommands {
  /** The packages of the interpreters. */
  interpreters: string[];
  required: string[];
  /** It asks whether these are there. */
  optional: string[];
}

/** `paths` are those of the scripts, and of the files and folders that they load. */
export function findScriptCommands(files: ProjectFiles, paths: string[]): ScriptCommands {
  const isLoaded = (path: string) => paths.some((each) => path === each || path.startsWith(`${each}/`));
  const scripts = files.paths.filter(
    (path) => isLoaded(path) && (/\.(ba)?sh$/.test(path) || isShellScript(files.read(path))),
  );
  const commands = scripts.flatMap((path) => simpleCommands(files.read(path)));
  const functions = commands.filter(([first]) => first === "function").map(([, name]) => name);
  const ownFiles = files.paths.filter((path) => isLoaded(path)).map((path) => posix.basename(path));
  const known = new Set([...IN_THE_SHELL, ...ESSENTIAL, ...OF_ONE_SYSTEM, ...functions, ...ownFiles]);
  const isForeign = (name: string) => /^[a-z][\w+-]*$/.test(name) && !known.has(name);
  const text = scripts.map((path) => files.read(path)).join("\n");
  const spelled = unique(commands.flatMap(programsIn));
  const run = unique(
    spelled.flatMap((word) => (word.startsWith("$") ? commandsInVariable(text, word.slice(1)) : word)),
  );
  const isTest = ([first = "", second = ""]: string[]) =>
    LOOKS_FOR.includes(first) && (first !== "command" || second.startsWith("-"));
  const lookedFor = commands.filter(isTest).flatMap((command) => command.slice(1));
  // Many scripts have a function of their own for that test.
  const testers = functions.filter((name) => /^_*(has|have|is|exists?|check)|exists?$|available$/.test(name ?? ""));
  const tested = commands.filter(([first]) => testers.includes(first)).flatMap((command) => command.slice(1, 2));
  const exitsWithout = (name: string) =>
    new RegExp(
      `\\b(${LOOKS_FOR.join("|")}) .*\\b${name.replaceAll("+", "\\+")}\\b.*\\|\\|.*\\b(die|exit|fatal)\\b`,
    ).test(text);
  const isOptional = (name: string) => (lookedFor.includes(name) || tested.includes(name)) && !exitsWithout(name);
  const foreign = run.filter(isForeign).sort();
  const interpreters = paths.map((path) => INTERPRETERS.get(interpreterOf(files.read(path)))).filter(isDefined);
  return { interpreters, required: foreign.filter((name) => !isOptional(name)), optional: foreign.filter(isOptional) };
}

function needing(name: string, isRequired: boolean, basis: string): ProposalPart {
  const option = isRequired ? "depends" : "suggests";
  const known = COMMAND_PACKAGES.get(name);
  if (known) return alsoGuess(option, known, basis);
  const paths = ["usr/bin", "usr/sbin", "bin", "sbin"].map((folder) => `${folder}/${name}`);
  // A name with an underscore that no package has is most likely a function, from a file that the script loads.
  return { needs: [{ option, name, paths, isRequired: isRequired && !name.includes("_") }] };
}

export function planScriptNeeds({ interpreters, required, optional }: ScriptCommands): Proposal {
  const basis = "the commands that it runs";
  return combine(
    alsoRead("depends", interpreters, "the files' first lines"),
    ...required.map((name) => needing(name, true, basis)),
    ...optional.map((name) => needing(name, false, basis)),
    // curl and wget only recommend it.
    ["curl", "wget"].some((name) => required.includes(name)) && alsoGuess("recommends", "ca-certificates", basis),
  );
}

// Maintainer scripts: the user's own, joined with the helpers' fragments.
import { sha256 } from "../../base/bytes";
import { about, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { decodeText } from "../../base/text";
import { fileItem, type Item } from "../../debian/deb-writer";
import { type Draft, type ScriptName, SCRIPTS } from "../draft/draft";

const EXECUTABLE = [...SCRIPTS, "config"] as string[];
const MARK = /^[ \t]*#DEBHELPER#[ \t]*$/m;
const DEBCONF = ". /usr/share/debconf/confmodule";

const isCompiled = (content: Buffer) => content.toString("latin1", 0, 4) === "\x7fELF";

/** With what editors add taken off, and with a `#!` line if it is a script. */
export function readControlFile(folder: Folder, path: string, name: string): Buffer {
  const bytes = folder.readBytes(path);
  if (isCompiled(bytes)) return bytes;
  const text = `${about(path, () => decodeText(bytes)).trimEnd()}\n`;
  if (!EXECUTABLE.includes(name)) return Buffer.from(text.replace(/[ \t]+$/gm, ""));
  const script = text.trimStart();
  return Buffer.from(
    script.startsWith("#!")
      ? script.replace(/[ \t]+$/m, (blanks, at: number) => (at < script.indexOf("\n") ? "" : blanks))
      : `#!/bin/sh\nset -e\n${text}`,
  );
}

export async function addControlFiles(draft: Draft): Promise<void> {
  const options = [...SCRIPTS, "triggers", "debconf-templates", "debconf-config"] as const;
  for (const option of options) {
    const path = draft.description[option];
    const name = option.replace("debconf-", "");
    if (path)
      await draft.on(option, () => void draft.controlFiles.set(name, readControlFile(draft.folder, path, name)));
  }
  const triggers = draft.controlFiles.get("triggers")?.toString().split("\n") ?? [];
  const odd = triggers.find((line) => !/^\s*((interest|activate)(-(no)?await)?\s+\S+\s*)?(#.*)?$/.test(line));
  if (odd) throw new UserError(`triggers: ${JSON.stringify(odd)} is not a directive such as "interest-noawait /path".`);
  if (!draft.controlFiles.has("templates")) return;
  const asksEarly = draft.controlFiles.get("preinst")?.includes("confmodule");
  draft.need("debconf (>= 0.5) | debconf-2.0", asksEarly ? "pre-depends" : "depends");
  // debconf learns of a package's questions only when one of its scripts loads the library.
  if (!draft.controlFiles.get("postinst")?.includes("confmodule")) draft.fragments.postinst.push(DEBCONF);
  draft.fragments.postrm.push(
    `if [ "$1" = purge ] && [ -e /usr/share/debconf/confmodule ]; then\n\t${DEBCONF}\n\tdb_purge\nfi`,
  );
}

/** The user's script as a step that the shell gets past, even if it ends in `exit 0` or is not shell at all. */
function asStep(script: string, isShell: boolean): string {
  const [shebang = "", ...body] = script.trimEnd().split("\n");
  if (isShell) return `(\n:\n${body.join("\n")}\n)\nstatus=$?\n[ "$status" = 0 ] || exit "$status"`;
  // lintian objects to a command with a path.
  const interpreter = shebang
    .slice(2)
    .trim()
    .replace(/^\/usr\/bin\/env /, "env ");
  const end = `END_${sha256(script).slice(0, 12)}`;
  return [
    "script=$(mktemp)",
    `cat >"$script" <<'${end}'\n${script.trimEnd()}\n${end}`,
    `status=0\n${interpreter} "$script" "$@" || status=$?`,
    'rm -f "$script"\n[ "$status" = 0 ] || exit "$status"',
  ].join("\n");
}

function joinScript(name: ScriptName, own: Buffer | undefined, fragments: string[]): Buffer | undefined {
  if (own && isCompiled(own)) {
    if (fragments.length)
      throw new UserError(
        `${name} is a compiled program, so debship cannot add its own steps to it.`,
        "Call it from a shell script.",
      );
    return own;
  }
  const script = own?.toString();
  const steps = fragments.join("\n\n");
  if (script === undefined) return steps ? Buffer.from(`#!/bin/sh\nset -e\n\n${steps}\n`) : undefined;
  const [shebang = ""] = script.split("\n", 1);
  const isShell = /[/ ](ba|da|k|a)?sh(\s|$)/.test(shebang);
  if (!steps || (isShell && MARK.test(script))) return Buffer.from(script.replace(MARK, () => steps));
  // The library runs the whole script again when it is first loaded, so nothing may come before it.
  const usesDebconf =
    steps.includes(`\n${DEBCONF}`) ||
    steps.startsWith(DEBCONF) ||
    (isShell && name !== "postrm" && script.includes("debconf/confmodule"));
  const ownStep = asStep(script.replace(MARK, ""), isShell);
  const ourStep = `set -e\n${steps}${/ -\w*e/.test(shebang) ? "" : "\nset +e"}`;
  // The user's script finds its account made and its service stopped, and prepares what a service needs to start.
  const ordered = name === "preinst" || name === "prerm" ? [ourStep, ownStep] : [ownStep, ourStep];
  return Buffer.from(
    `${[isShell ? shebang : "#!/bin/sh", ...(usesDebconf ? [DEBCONF] : []), ...ordered].join("\n\n")}\n`,
  );
}

/** The files of the control archive, other than those that the package writer makes. */
export function controlItems(draft: Draft): Item[] {
  const files = new Map(draft.controlFiles);
  for (const name of SCRIPTS) {
    const script = joinScript(name, files.get(name), draft.fragments[name]);
    if (script) files.set(name, script);
  }
  files.delete("conffiles");
  return [...files].map(([name, content]) => fileItem(name, content, EXECUTABLE.includes(name) ? 0o755 : 0o644));
}

// Checked here, not with desktop-file-validate, so that every machine gives the same verdict.
import { basename } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import { readText } from "../../base/text";
import { parseMapping, plainName } from "../../options/mapping";
import { filesMatching } from "../draft/disk";
import type { Draft } from "../draft/draft";

function mainGroup(text: string): Map<string, string> {
  const lines = text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
  if (lines[0] !== "[Desktop Entry]") throw new UserError('it does not start with "[Desktop Entry]".');
  const keys = new Map<string, string>();
  let groups = 0;
  for (const line of lines) {
    const [, key, value = ""] = /^([A-Za-z0-9-]+(?:\[[\w@.-]+\])?) *= *(.*)$/.exec(line) ?? [];
    if (/^\[[^\]]+\]$/.test(line)) groups++;
    else if (!key) throw new UserError(`${quote(line)} is not "Key=value".`);
    else if (groups === 1 && keys.has(key)) throw new UserError(`it gives ${key} twice.`);
    else if (groups === 1) keys.set(key, value);
  }
  return keys;
}

function check(keys: Map<string, string>): void {
  const type = keys.get("Type");
  const launcher =
    type === "Link" ? ["URL"] : type === "Application" && keys.get("DBusActivatable") !== "true" ? ["Exec"] : [];
  const lacking = ["Type", "Name", ...launcher].find((key) => !keys.get(key));
  if (lacking) throw new UserError(`it has no ${lacking}= line.`);
  if (!["Application", "Link", "Directory"].includes(type ?? ""))
    throw new UserError("its Type must be Application, Link or Directory.");
  const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find(
    (key) => !["true", "false", undefined].includes(keys.get(key)),
  );
  if (odd) throw new UserError(`its ${odd} must be true or false.`);
}

export async function addDesktopFiles(draft: Draft): Promise<void> {
  await draft.each("desktop-files", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const name = plainName(right ?? basename(source));
      const text = readText(source).replace(/[ \t]+$/gm, "");
      if (!name.endsWith(".desktop")) throw new UserError(`${quote(name)} must end in .desktop.`);
      about(source, () => check(mainGroup(text)));
      draft.addOverStaged(`usr/share/applications/${name}`, text);
    }
  });
}

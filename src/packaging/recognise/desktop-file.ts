// Menu entries. They are checked here, not with desktop-file-validate, so that every machine gives the same answer.
import { quote, UserError } from "../../base/errors";

export const isDesktopFile = (path: string): boolean => path.endsWith(".desktop");

/** The name under which it looks for its icon in the theme. */
export const iconNameIn = (text: string): string | undefined => /^Icon *= *([^/\n]+)$/m.exec(text)?.[1];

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
  const required = ["Type", "Name"];
  if (type === "Link") required.push("URL");
  if (type === "Application" && keys.get("DBusActivatable") !== "true") required.push("Exec");
  const missing = required.find((key) => !keys.get(key));
  if (missing) throw new UserError(`it has no ${missing}= line.`);
  if (!["Application", "Link", "Directory"].includes(type ?? ""))
    throw new UserError("its Type must be Application, Link or Directory.");
  const odd = ["Terminal", "NoDisplay", "Hidden", "StartupNotify"].find(
    (key) => !["true", "false", undefined].includes(keys.get(key)),
  );
  if (odd) throw new UserError(`its ${odd} must be true or false.`);
}

export function checkDesktopFile(text: string): void {
  check(mainGroup(text));
}

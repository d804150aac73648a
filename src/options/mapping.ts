// Lines of the form `LEFT -> RIGHT name=value ...`.
import { quote, UserError } from "../base/errors";
import { unknownName } from "../base/suggest";
import { installedPath } from "../distro/file-system";

export interface Mapping {
  left: string;
  right?: string;
  settings: Partial<Record<string, string>>;
}

const unquote = (text: string) => text.trim().replace(/^(["'])(.*)\1$/, "$2");

export function parseMapping(line: string, known: string[] = []): Mapping {
  const settings: Mapping["settings"] = {};
  const words = line.split(/(\s+)/);
  while (words.length > 1) {
    const match = /^\[?([a-z]+)=([^\]]*)\]?$/i.exec(words.at(-1) ?? "");
    if (!match) break;
    words.splice(-2);
    const [, name = "", value = ""] = match;
    if (!known.includes(name.toLowerCase())) throw new UserError(unknownName("setting", name, known).message);
    settings[name.toLowerCase()] = unquote(value);
  }
  const [left, right, extra] = words.join("").split("->").map(unquote);
  if (!left || right === "" || extra !== undefined)
    throw new UserError(`${quote(line)} does not have the form "FROM -> TO".`);
  return { left, right, settings };
}

/** Mistakes that would become part of a path. Quotes around the path say that it is meant. */
const MISTAKES: [RegExp, fix: string][] = [
  [/^[^"']*\s((mode|owner|group)(\s*:|\s+=|=\s)|0[0-7]{3}$)/i, "Write a setting like mode=0640, with no spaces."],
  [/^[^"']*\s#/, "Put a comment on a line of its own."],
  [/^[^"']*\$\{/, "The variables are ${name}, ${version}, ${upstream-version}, ${architecture} and ${multiarch}."],
  [/^(~|\$HOME)\//, "A package cannot install into a user's home folder. Use /etc or /usr/share."],
];

export function bothSides(line: string, form: string, known?: string[]): Required<Mapping> {
  const mapping = parseMapping(line, known);
  if (mapping.right === undefined) throw new UserError(`${quote(line)} does not have the form "${form}".`);
  const fix = MISTAKES.find(([mistake]) => mistake.test(line.slice(line.indexOf("->") + 2).trim()))?.[1];
  if (fix) throw new UserError(`${quote(mapping.right)} does not look like the path that was meant.`, fix);
  return { ...mapping, right: mapping.right };
}

/** A bare name means a program in /usr/bin. */
export const programPath = (text: string): string => installedPath(text.includes("/") ? text : `usr/bin/${text}`);

export function plainName(text: string): string {
  if (text.includes("/") || /^\.*$/.test(text))
    throw new UserError(`${quote(text)} must be a name, not a path.`, 'To install elsewhere, use "files".');
  return text;
}

export function checkAccount(name: string): string {
  if (/^([a-z_][a-z0-9_-]{0,30}|\d{1,9})$/i.test(name)) return name;
  throw new UserError(`${quote(name)} is not the name of a user or group.`);
}

export const OWNERSHIP = ["mode", "owner", "group"];

export interface Access {
  mode?: number;
  owner?: string;
  group?: string;
}

/** Only the settings that were given. */
export function ownership({ mode, owner, group }: Mapping["settings"]): Access {
  const digits = /^(?:0o|0)?([0-7]{3,4})$/i.exec(mode ?? "")?.[1];
  if (mode !== undefined && !digits)
    throw new UserError(`${quote(mode)} is not a mode.`, "Write it in octal, like 0640 or 755.");
  return {
    ...(digits && { mode: parseInt(digits, 8) }),
    ...(owner !== undefined && { owner: checkAccount(owner) }),
    ...(group !== undefined && { group: checkAccount(group) }),
  };
}

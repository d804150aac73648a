// A desktop file, as far as a software centre shows it: the Desktop Entry Specification.
import { type Fields, isId, plain, translated, withoutEmpty } from "./values";

export interface Launcher {
  id: string;
  fields: Fields;
  icon?: string;
  /** Whether it is an application by itself, and not a helper that menus hide. */
  isShown: boolean;
}

const unescaped = (value: string) =>
  plain(value.replace(/\\([sntr\\;])/g, (_, mark: string) => (/\w/.test(mark) ? " " : mark)));
const listOf = (value = "") =>
  value
    .split(/(?<!\\);/)
    .map(unescaped)
    .filter(Boolean);

export function readDesktopEntry(id: string, text: string): Launcher | undefined {
  const group = text.split(/^(?=\[)/m).find((each) => each.startsWith("[Desktop Entry]")) ?? "";
  const lines = [...group.matchAll(/^([A-Za-z0-9-]+)(?:\[([^\]\n]+)\])? *=(.*)$/gm)];
  const all = <T>(key: string, read: (value: string) => T) =>
    translated(lines.filter((line) => line[1] === key).map(([, , language, value = ""]) => [language, read(value)]));
  const one = (key: string) => all(key, unescaped)?.C;
  if (!isId(id) || one("Type") !== "Application") return undefined;
  return {
    id,
    icon: one("Icon"),
    isShown: !["NoDisplay", "Hidden", "X-AppStream-Ignore"].some((key) => one(key)?.toLowerCase() === "true"),
    fields: withoutEmpty({
      Type: "desktop-application",
      Name: all("Name", unescaped),
      Summary: all("Comment", unescaped),
      Categories: all("Categories", listOf)?.C,
      Keywords: all("Keywords", listOf),
      Launchable: { "desktop-id": [id] },
      Provides: withoutEmpty({ mediatypes: all("MimeType", listOf)?.C }),
    }),
  };
}

// One thing that the review knows about a path of a package.

/**
 * The first four are what the package ships. The others come from its maintainer scripts: they name the path, divert
 * it, or hand it to dpkg-maintscript-helper.
 */
const LETTERS = { file: "f", conffile: "c", folder: "d", link: "l", mention: "m", diversion: "v", transition: "t" };

export type ItemType = keyof typeof LETTERS;

export interface Item {
  type: ItemType;
  /** As the package has it, without a leading slash. */
  path: string;
  /** A link's target, or a transition's arguments. */
  detail?: string;
}

const TYPES = new Map(Object.entries(LETTERS).map(([type, letter]) => [letter, type as ItemType]));

export const isShipped = ({ type }: Item): boolean => ["file", "conffile", "folder", "link"].includes(type);

/** dpkg takes no path with a line break. */
export const formatItem = ({ type, path, detail }: Item): string =>
  `${LETTERS[type]} ${path}${detail === undefined ? "" : `\n${detail}`}`;

/** `undefined` for a type that a later debship has added. */
export function parseItem(text: string): Item | undefined {
  const type = TYPES.get(text.charAt(0));
  const end = text.indexOf("\n");
  if (!type) return undefined;
  return end < 0 ? { type, path: text.slice(2) } : { type, path: text.slice(2, end), detail: text.slice(end + 1) };
}

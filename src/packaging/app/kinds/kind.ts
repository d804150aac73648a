// What is special about one kind of application. The rest is the same for all: see ../lay-out.ts.
import type { App } from "../app";
import type { Command } from "../commands";
import type { Layout } from "../layout";

export interface Traits {
  /** In place of those found so far. */
  commands?: Command[];
  /** Its files must stay together, even if they look like a program with its documentation. */
  keepsTree?: boolean;
  /** It opens a window, so it belongs in the menu. `path` is the file of the command that does. */
  window?: { path: string; title?: string; icon?: Buffer };
  /** Adds what it needs, after its files are placed. */
  complete?: (layout: Layout) => void;
}

/** Gives `undefined` for an application of another kind. One may be of several, such as Electron in an AppImage. */
export type Kind = (app: App, commands: Command[]) => Traits | undefined;

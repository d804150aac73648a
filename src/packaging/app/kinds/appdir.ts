// The content of an AppImage. It is made to start through AppRun, from wherever it is mounted.
import { posix } from "node:path";
import type { App } from "../app";
import type { Kind } from "./kind";

export const launcherOfAppDir = ({ paths, tree }: App): string | undefined =>
  paths.find((path) => /^[^/]+\.desktop$/.test(path) && tree.isFile(path));

export const isAppDir = (app: App): boolean =>
  app.tree.isFile("AppRun") && (app.tree.isAppImage || launcherOfAppDir(app) !== undefined);

/** As its menu entry calls it, if that is a name which users would type. */
function commandName(app: App): string {
  const [, program = ""] = /^Exec *= *"?([^\s"]+)/m.exec(app.tree.text(launcherOfAppDir(app) ?? "", 1 << 16)) ?? [];
  const name = posix.basename(program);
  return /^[a-z0-9][a-z0-9_+-]*$/.test(name) && !/^(env|sh|bash|python3?|java|node)$/.test(name) ? name : app.names[0];
}

export const appDir: Kind = (app) => {
  if (!isAppDir(app)) return undefined;
  return {
    commands: [{ name: commandName(app), path: "AppRun", environment: { APPDIR: `/usr/lib/${app.names[0]}` } }],
    keepsTree: true,
    // Its toolkit loads plug-ins, such as Qt's for X11, that count on the libraries of a desktop.
    complete: (layout) => layout.dependOnLibrariesOf(app.binaries),
  };
};

// Programs that are sure to open a window, though their archives have no menu entry.
import type { Kind } from "./kind";

const TOOLKIT = /^lib(webkit2gtk-|webkitgtk-|flutter_linux_gtk\.so)/;

export const tauriOrFlutter: Kind = ({ binaries, tree }, commands) => {
  const opensWindow = (path: string) =>
    binaries.some((each) => each.path === tree.resolve(path) && each.needed.some((soname) => TOOLKIT.test(soname)));
  const main = commands.find(({ path }) => opensWindow(path));
  return main && { window: { path: main.path } };
};

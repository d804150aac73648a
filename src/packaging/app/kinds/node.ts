// A Node program whose package.json names its commands.
import { posix } from "node:path";
import { MiB } from "../../../base/limits";
import { type App, programsOf } from "../app";
import { type Command, isScript } from "../commands";
import type { Kind } from "./kind";

interface Manifest {
  name?: unknown;
  bin?: unknown;
  dependencies?: object;
  engines?: { node?: unknown };
}

function readManifest({ tree }: App): Manifest | undefined {
  try {
    return (JSON.parse(tree.read("package.json", MiB).toString()) as Manifest | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function declaredCommands(app: App, { name, bin }: Manifest): Command[] {
  const declared = typeof bin === "string" ? { [typeof name === "string" ? name : app.names[0]]: bin } : (bin ?? {});
  const commands: Command[] = [];
  for (const [key, value] of Object.entries(declared)) {
    const path = posix.normalize(String(value));
    const command = posix.basename(key);
    if (app.tree.isFile(path) && /^\w[\w.+-]*$/.test(command))
      commands.push({ name: command, path, runner: isScript(app, path) ? undefined : ["node"] });
  }
  return commands;
}

export const nodePackage: Kind = (app, found) => {
  const manifest = readManifest(app);
  // With a Node of its own, it comes with a launcher that starts that one.
  const hasOwnNode = programsOf(app).some((path) => posix.basename(path) === "node");
  if (!manifest || hasOwnNode) return undefined;
  const declared = declaredCommands(app, manifest);
  if (declared.length === 0) return undefined;
  const isOther = ({ name, path }: Command) =>
    !path.includes("node_modules/") && !declared.some((each) => each.name === name || each.path === path);
  return {
    commands: [...declared, ...found.filter(isOther)],
    keepsTree: true,
    complete(layout) {
      const oldest = /^\s*(?:>=|\^)\s*v?(\d+(?:\.\d+)*)/.exec(String(manifest.engines?.node))?.[1];
      if (oldest) layout.dependOn(`nodejs (>= ${oldest.replace(/(\.0)+$/, "")})`, /^nodejs$/);
      const modules = Object.keys(manifest.dependencies ?? {});
      if (modules.length && !app.tree.nodes.has("node_modules"))
        layout.warn(
          `package.json names ${modules.slice(0, 3).join(", ")} as dependencies, but there is no node_modules.`,
        );
    },
  };
};

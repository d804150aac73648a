// Each native addon is loaded by the Node that will run it. A program often loads one only when it needs it, so that
// starting the program shows nothing.
import { posix } from "node:path";
import { groupBy } from "../../base/collections";
import { MINUTE } from "../../base/duration";
import type { GateFinding } from "../../base/gate";
import { lastLines } from "../../base/process";
import { count, shellWord } from "../../base/text";
import type { CleanRoot } from "../../roots/clean-root";
import { allUsers, titleOf, type Trial } from "./case";
import type { Installation } from "./installation";

const LOAD = `try { process.dlopen({ exports: {} }, process.argv[1], os.constants.dlopen.RTLD_NOW); process.exit(0); }
catch (error) { console.error(error.message); process.exit(1); }`;

/** An addon may fail for other reasons when it is loaded without its module's own code. */
const MISFITS =
  /NODE_MODULE_VERSION|did not self-register|undefined symbol: (_ZNK?(2v8|4node)|napi_|node_api_)|Node-API version/;

/** A module may hold an addon for each version of Node, and one is enough. */
async function whyNoneLoads(root: CleanRoot, node: string, addons: string[]): Promise<string | undefined> {
  let reason: string | undefined;
  for (const path of addons) {
    const command = [`/${node}`, "--eval", LOAD, `/${path}`].map(shellWord).join(" ");
    const { ok, output } = await root.run(command, { isOffline: true, timeLimit: MINUTE });
    if (ok) return undefined;
    reason ??= output;
  }
  return reason;
}

export async function tryAddons({ root, shipped, installed }: Installation, trial: Trial): Promise<void> {
  const isFile = (path: string) => installed.get(path)?.type === "f";
  const paths = [...shipped.keys()].filter(isFile);
  const node = [...paths.filter((path) => path.endsWith("/bin/node")), "usr/bin/node"].find(isFile);
  // Electron loads its addons with a runtime of its own.
  const isElectron = paths.some((path) => path.endsWith("/chrome-sandbox") || path.endsWith(".asar"));
  const addons = paths.filter((path) => path.endsWith(".node"));
  if (!node || isElectron || addons.length === 0 || root.isolation === "chroot") return;
  const moduleOf = (path: string) => /.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? posix.dirname(path);
  const findings: GateFinding[] = [];
  for (const [module, files] of groupBy(addons, moduleOf)) {
    const reason = await whyNoneLoads(root, node, files);
    if (reason === undefined) continue;
    const isFault = MISFITS.test(reason);
    findings.push({
      isFault,
      subject: titleOf(trial.debs.filter((deb) => files.some((path) => shipped.get(path) === deb))),
      who: allUsers(trial),
      problem: `/${node} cannot load the native addon of /${module}.\n${lastLines(reason, 6)}`,
      fix: isFault
        ? 'Include the Node that built the addon in the package, as the config from "debship init" does. Or build with this version of Node.'
        : 'If the program uses this addon, add the packages that the addon needs to "depends".',
    });
  }
  trial.record(`load ${count(addons.length, "native addon")}`, findings);
}

// A clean root with the tools that every `build-command` gets. Installing them takes most of a small build's time, so
// the root is kept with them too. It is saved before any of the project's files are in it.
import { basename, join } from "node:path";
import { cacheFolder } from "../base/cache";
import { UserError } from "../base/errors";
import { lastLines } from "../base/process";
import type { Reporter } from "../base/reporter";
import { type CleanRoot, quietApt, unpack } from "./clean-root";
import { ageOf, keep, keptRoot, type RootKind } from "./kept-root";
import { withRootShell } from "./root-shell";

const TOOLS = "build-essential ca-certificates git";

async function installTools(root: CleanRoot): Promise<void> {
  // "apt-get clean" would also delete apt's cache of the lists, which takes seconds to make again.
  const { ok, output } = await root.run(`${quietApt(`install ${TOOLS}`)}\nrm -f /var/cache/apt/archives/*.deb`);
  if (!ok)
    throw new UserError(
      `The build tools cannot be installed in the clean root:\n${lastLines(output, 10)}`,
      'Check the network and "mirror".',
    );
}

export async function withBuildRoot<T>(
  kind: RootKind,
  reporter: Reporter,
  work: (root: CleanRoot) => Promise<T>,
): Promise<T> {
  const plain = await keptRoot(kind, reporter);
  return withRootShell(async (shell) => {
    // Only the archive of a chroot has devices.
    const archive = join(cacheFolder("build-roots"), `${shell.isolation}-${basename(plain.archive)}`);
    const age = ageOf(archive);
    if (age >= 0 && age <= ageOf(plain.archive)) return work(await unpack(shell, { ...plain, archive }));

    const root = await unpack(shell, plain);
    reporter.info("Installing the build tools in the clean root.");
    await installTools(root);
    await keep(archive, (partial) => root.save(partial));
    return work(root);
  });
}

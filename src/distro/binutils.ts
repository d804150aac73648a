// This machine's tools for the programs of any architecture.
import { UserError } from "../base/errors";
import { hasTool } from "../base/process";
import { hostArchitecture, toolPrefix } from "./architectures";
import { aptGet, isRunner } from "./host";

/** The name of an objcopy that knows the architecture. A runner gets one installed. */
export async function objcopyFor(architecture: string): Promise<string> {
  const host = hostArchitecture();
  const prefix = toolPrefix(architecture);
  const isKnownHere = architecture === host || (host === "amd64" && architecture === "i386");
  const tool = isKnownHere ? "objcopy" : `${prefix}-objcopy`;
  const found = [tool, "llvm-objcopy"].find(hasTool);
  if (found) return found;
  const name = isKnownHere ? "binutils" : `binutils-${prefix.replace("_", "-")}`;
  if (!isRunner())
    throw new UserError(`no objcopy for ${architecture} is installed.`, `Install it: sudo apt-get install ${name}`);
  await aptGet(["install", name], name);
  return tool;
}

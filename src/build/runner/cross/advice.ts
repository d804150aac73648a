// Reads a failed build's log for what goes wrong only with another architecture.
import { hostArchitecture } from "../../../distro/architectures";
import { oldestWith } from "../../../distro/ports";
import { processorOf } from "../../../distro/processors";
import { adviceOnEmulator } from "../../../roots/emulator";
import type { BuildJob } from "../job";

/** How apt, the linker and rustc say so. */
const UNMET = /not installable|unmet dependencies|Packages need to be removed/i;
const MISSING_LIBRARY =
  /cannot find -l|skipping incompatible|fatal error: \S+\.h\w*: No such file|Package .* not found/;
const MISSING_RUST_TARGET = /can't find crate for `(std|core)`/;

export function adviceOnArchitecture(log: string, job: BuildJob): string | undefined {
  const { architecture, cross, root } = job;
  if (architecture === hostArchitecture()) return undefined;
  if (!cross) {
    const hasLostRust = root && /This machine's rust does not run/.test(log) && /cargo: .*not found/.test(log);
    return hasLostRust
      ? `To build for ${architecture} with this machine's Rust, add this line: cross: true`
      : undefined;
  }
  if (MISSING_RUST_TARGET.test(log))
    return `Rust needs its standard library for ${architecture}. Run: rustup target add ${processorOf(architecture).rust}\nWith the distro's own Rust, add libstd-rust-dev to ${job.dependencyList}.`;
  if (!root && MISSING_LIBRARY.test(log))
    return `The libraries of ${architecture} are installed only in a clean root. Add this line: build-in: ${oldestWith(architecture)?.codename ?? "sid"}`;
  if (root && UNMET.test(log))
    return `Check the names in ${job.dependencyList}. If a build tool needs a library on this machine, write it as NAME:native. If a package cannot be installed for two architectures at once, set "cross: false".`;
  return adviceOnEmulator(log);
}

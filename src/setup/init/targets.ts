// Where a proposal is built, with what, for which machines, and where it is tried.
import { unique, uniqueBy } from "../../base/collections";
import { words } from "../../base/text";
import { DISTROS, NEWEST_DEBIAN } from "../../distro/distros";
import { DEFAULT_ARCHITECTURES } from "../../options/build";
import { alsoRead, buildFor, guess, read } from "../proposal/parts";
import { combine, type Proposal, valueOf } from "../proposal/proposal";

function proposeToolchains({ toolchains }: Proposal): Proposal {
  const names = unique(toolchains.map(({ name }) => name));
  const pinned = uniqueBy(
    toolchains.filter(({ version }) => version),
    ({ name }) => name,
  );
  const versions = pinned.map(({ name, version = "" }) => (names.length > 1 ? `${name}=${version}` : version));
  return combine(
    ...toolchains.map(({ name, basis }) => alsoRead("setup", name, basis)),
    read("setup-version", versions.join(" "), unique(pinned.map(({ basis }) => basis)).join(", ")),
  );
}

/** `build-for` is written where it is the default too: it is the line to add an architecture to. */
function proposeArchitectures(proposal: Proposal): Proposal {
  const basis = "the kind of project";
  const isForAll = valueOf(proposal, "build-for") === "all";
  return combine(
    proposal.canCross === true && !isForAll && guess("cross", "true", basis),
    buildFor(DEFAULT_ARCHITECTURES.join(" "), basis),
  );
}

/** The trial needs a distro that the package is meant for. Only Debian's roots can be made on every machine. */
export function proposeGate(proposal: Proposal): Proposal {
  const builtIn = words(valueOf(proposal, "build-in") ?? "");
  const meantFor = [...builtIn, ...words(valueOf(proposal, "supports") ?? "")];
  const debian = DISTROS.find(({ vendor, codename }) => vendor === "Debian" && meantFor.includes(codename));
  const basis = "the distros that it is for";
  return combine(
    // Of several builds, each is tried in its own distro.
    builtIn.length <= 1 && guess("test-in", debian?.codename ?? NEWEST_DEBIAN, basis),
    guess("gate", "fail", basis),
  );
}

export function proposeTargets(proposal: Proposal): Proposal {
  return combine(proposeToolchains(proposal), proposeArchitectures(proposal));
}

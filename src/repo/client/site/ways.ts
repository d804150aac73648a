// The front page's lines for everything but the plain install: testing, going back, removing, and other ways to set up.
import { isDefined, unique } from "../../../base/collections";
import { armoredPublicKeyring, type Key } from "../../../pgp/keys";
import { distroTitle } from "../../../distro/distros";
import type { Suite } from "../../model/suite";
import { choiceOf, distrosOf, isDefault, stableChoice } from "../following";
import { joiningCommands, removingCommands, unattendedCommands } from "../install/program";
import type { Setup } from "../install/settings";
import { ansibleTasks, dockerfile, extrepoEntry, removalByHand } from "../recipes";
import { type Content, html, joined, type Markup } from "./html";
import { argumentsFor, oneLine, scriptAddress } from "./install-script";
import { folded, snippet } from "./markup";
import type { Site } from "./site";

const way = (title: string, note: Content, code: string, more?: Markup) =>
  folded(title, html`<p>${note}</p>\n${snippet(title, code)}${more}`);

const SAME_STEPS =
  "These are the steps of the script. Read them, then paste them into a terminal. They do not need curl.";

function howToFollow(site: Site, setup: Setup, choice: string): Markup {
  const names = setup.mainNames.join(", ");
  const effect = names ? ` and installs the newest version of ${names}` : ". It installs no package";
  const distros = distrosOf(site.suites.filter((suite) => choiceOf(suite) === choice)).map(distroTitle);
  const where = distros.length ? ` This suite exists for ${distros.join(", ")}.` : "";
  const note = html`This adds the ${choice} suite${effect}. After that, <code>apt upgrade</code> also installs new versions from ${choice}.${where}`;
  // There may be hundreds of these suites, and they are temporary.
  const isForBranch = /^(pr-\d|branch-)/.test(choice);
  const commands = isForBranch ? undefined : way(`Commands for ${choice}`, SAME_STEPS, joiningCommands(setup, choice));
  return way(`Follow ${choice}`, note, oneLine(site, "--suite", choice), commands);
}

function howToLeave(site: Site, setup: Setup, choices: string[]): Markup | undefined {
  const stable = stableChoice(site);
  if (!stable || choices.length === 0) return undefined;
  const left = choices.length > 2 ? "these suites" : choices.join(" or ");
  const downgrade = setup.mainNames.length
    ? `It installs that suite's version of ${setup.mainNames.join(", ")}, even if that is a downgrade. To downgrade other packages instead, add their names to the end of the line.`
    : "To downgrade packages too, add their names to the end of the line.";
  const note = `This goes back to the ${stable} suite. ${downgrade} Any other package keeps its version until ${stable} has a newer one.`;
  return way(`Leave ${left}`, note, oneLine(site, "--suite", stable));
}

export function versionSection(site: Site, setup: Setup): Markup {
  const choices = unique(site.suites.filter((suite) => !isDefault(site, suite)).map(choiceOf));
  const back = html`<p>Open the package's page, and copy the line under the version that you want. That line ends with <code>NAME=VERSION</code>.</p>`;
  const ways = [
    ...choices.map((choice) => howToFollow(site, setup, choice)),
    howToLeave(site, setup, choices),
    folded("Go back to an earlier version", back),
  ];
  return html`<section id="versions"><h2>Other versions</h2>\n${joined(ways.filter(isDefined), "\n")}</section>`;
}

export function removeSection(site: Site, setup: Setup): Markup {
  const effect = setup.mainNames.length
    ? `This removes the repository, its key, and ${setup.mainNames.join(", ")} with any add-ons. To remove other packages instead, add their names to the end of the line.`
    : "This removes the repository and its key. To remove packages too, add their names to the end of the line.";
  const sameSteps = html`These commands do exactly what the line does, and do not need the server. To choose the packages, name them in <code>packages=''</code>.`;
  const ways = [
    way("Remove by hand", "These commands do not need the server.", removalByHand(site, setup.mainNames)),
    way("Remove with the steps of the script", sameSteps, removingCommands(setup)),
  ];
  return html`<section id="remove"><h2>Remove</h2>
<p>${effect} Packages from other sources are not removed.</p>
${snippet("the line that removes", oneLine(site, "--undo"))}
${joined(ways, "\n")}</section>`;
}

/** `suite` is the one that the install line offers. */
export function setupSection(site: Site, suite: Suite, setup: Setup, keys: Key[]): Markup {
  const words = argumentsFor(site, suite);
  const finds = setup.needs.hasDistroSuites ? " The script detects the distro." : "";
  const extrepo = extrepoEntry(site, armoredPublicKeyring(keys));
  const enable = html`<code>sudo extrepo enable ${site.profile.name}</code>`;
  const ways = [
    way("Commands to paste", SAME_STEPS, joiningCommands(setup, words[1])),
    way(
      "Dockerfile",
      `For an image that is based on Debian or Ubuntu.${finds}`,
      dockerfile(scriptAddress(site), words),
    ),
    way(
      "Ansible",
      `Two tasks for a playbook, which run the script.${finds}`,
      ansibleTasks(site, scriptAddress(site), words),
    ),
    extrepo &&
      way(
        "extrepo",
        html`The maintainer can send this entry to extrepo's list of repositories. If it is in that list, ${enable} adds the repository. Do not combine that with the other ways.`,
        extrepo,
      ),
    way(
      "Unattended upgrades",
      "After these commands, new releases are installed automatically. They install unattended-upgrades if it is missing.",
      unattendedCommands(setup),
    ),
  ];
  return html`<section id="setup"><h2>Other ways to set up</h2>\n${joined(ways.filter(Boolean), "\n")}\n</section>`;
}

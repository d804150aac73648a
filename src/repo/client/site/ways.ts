// The front page's lines for everything but the plain install: testing, going back, removing, and other ways to set up.
import { isDefined, unique } from "../../../base/collections";
import { armoredPublicKeyring, type Key } from "../../../pgp/keys";
import type { Suite } from "../../model/suite";
import { choiceOf, isDefault, stableChoice } from "../following";
import { joiningCommands, removingCommands, unattendedCommands } from "../install/program";
import type { Setup } from "../install/settings";
import { ansibleTasks, dockerfile, extrepoEntry } from "../recipes";
import { type Content, html, joined, type Markup } from "./html";
import { argumentsFor, oneLine, scriptAddress } from "./install-script";
import { folded, snippet } from "./markup";
import type { Site } from "./site";

const way = (title: string, note: Content, code: string, more?: Markup) =>
  folded(title, html`<p>${note}</p>\n${snippet(title, code)}${more}`);

const SAME_STEPS =
  "The script's own steps, to read and paste, as root or with sudo. They download no script, and need no curl.";

function howToFollow(site: Site, setup: Setup, choice: string): Markup {
  const names = setup.mainNames.join(", ");
  const effect = names ? `and installs the newest ${names}` : "and installs nothing";
  const note = html`Adds ${choice} beside the usual releases, ${effect}. From then on, <code>apt upgrade</code> brings what is in ${choice} too.`;
  // There may be hundreds of these suites, and they do not last.
  const isForBranch = /^(pr-\d|branch-)/.test(choice);
  const commands = isForBranch ? undefined : way(`Commands for ${choice}`, SAME_STEPS, joiningCommands(setup, choice));
  return way(`Follow ${choice}`, note, oneLine(site, "--suite", choice), commands);
}

function howToLeave(site: Site, setup: Setup, choices: string[]): Markup | undefined {
  const stable = stableChoice(site);
  if (!stable || choices.length === 0) return undefined;
  const left = choices.length > 2 ? "these suites" : choices.join(" or ");
  const named = "any package that you name after the line";
  const which = setup.mainNames.length ? `${setup.mainNames.join(", ")}, or ${named},` : named;
  const note = `Follows only ${stable} again, and takes ${which} back to its version there. Others stay until a release overtakes them.`;
  return way(`Leave ${left}`, note, oneLine(site, "--suite", stable));
}

export function versionSection(site: Site, setup: Setup): Markup {
  const choices = unique(site.suites.filter((suite) => !isDefault(site, suite)).map(choiceOf));
  const back = html`<p>A package's page has a line for each of its versions. It is the install line with <code>-s -- NAME=VERSION</code> after it.</p>`;
  const ways = [
    ...choices.map((choice) => howToFollow(site, setup, choice)),
    howToLeave(site, setup, choices),
    folded("Go back to an earlier version", back),
  ];
  return html`<section id="versions"><h2>Other versions</h2>\n${joined(ways.filter(isDefined), "\n")}</section>`;
}

export function removeSection(site: Site, setup: Setup): Markup {
  const named = "the packages that you name after the line";
  const which = setup.mainNames.length ? `${setup.mainNames.join(", ")}, or else ${named}` : named;
  const offline = html`The same steps, which need no server. To remove other packages, name them in <code>packages=''</code>.`;
  return html`<section id="remove"><h2>Remove</h2>
<p>Removes the repository, its key, and ${which}, with their add-ons. What came from elsewhere stays.</p>
${snippet("the line that removes", oneLine(site, "--undo"))}
${way("Commands that remove, also with the server gone", offline, removingCommands(setup))}</section>`;
}

/** `suite` is the one that the install line offers. */
export function setupSection(site: Site, suite: Suite, setup: Setup, keys: Key[]): Markup {
  const words = argumentsFor(site, suite);
  const finds = setup.needs.hasDistroSuites ? " It finds the distro by itself." : "";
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
        html`The entry for extrepo's list of repositories. Once it is there, use ${enable} in place of the other ways.`,
        extrepo,
      ),
    way("Unattended upgrades", "Installs each new release without being asked.", unattendedCommands(setup)),
  ];
  return html`<section id="setup"><h2>Other ways to set up</h2>\n${joined(ways.filter(Boolean), "\n")}\n</section>`;
}

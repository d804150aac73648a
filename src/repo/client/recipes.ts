// Ways to set the repository up without install.sh. All use the same two paths, so that any mix of them agrees.
import { groupBy, unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { SUITE_DISTROS } from "../../distro/distros";
import type { Entry } from "../model/entry";
import { type Profile, sourcesPath } from "../model/profile";
import type { Suite } from "../model/suite";
import { namesFor, namesOf } from "./main-packages";
import { keyringIn, keyringPath, publishedName, sourcesName, sourcesStanza } from "./sources";

/** A suite, and the packages to install from it. */
export interface Offer {
  profile: Profile;
  url: string;
  suite: Suite;
  packages: Entry[];
}

function downloads({ profile, suite, url }: Offer): { from: string; to: string }[] {
  return [
    { from: `${url}/${publishedName(profile, "key.gpg")}`, to: keyringPath(profile) },
    { from: `${url}/${publishedName(profile, sourcesName(suite.name))}`, to: sourcesPath(profile, suite) },
  ];
}

/** The names that every architecture with any of the packages can install, and those that only some can. */
function byArchitecture({ profile, suite, packages }: Offer) {
  const machines = unique([...suite.architectures, ...packages.map((entry) => entry.architecture)]);
  const served = machines.filter((machine) => machine !== "all" && namesFor(packages, machine).length > 0);
  const common = namesOf(packages).filter((name) => served.every((each) => namesFor(packages, each).includes(name)));
  const extra = (machine: string) => namesFor(packages, machine).filter((name) => !common.includes(name));
  const others = groupBy(served, (machine) => extra(machine).join(" "));
  others.delete("");
  return { common: [...keyringIn(profile, suite), ...common], others };
}

function installCommand(offer: Offer, sudo: string): string {
  const { common, others } = byArchitecture(offer);
  const branches = [...others].map(([names, machines]) => `(${machines.map(shellWord).join("|")}) echo ${names};;`);
  const choice = branches.length ? [`$(case $(dpkg --print-architecture) in ${branches.join(" ")} esac)`] : [];
  const names = [...common, ...choice].join(" ");
  return `${sudo}apt-get update${names && ` && ${sudo}apt-get install -y ${names}`}`;
}

/**
 * Lines to paste. They work as root in a bare container, which has neither sudo nor curl, as well as on a desktop.
 * They are one command, so that a failure stops them, and no program takes a later line for its input.
 */
export function installLines(offer: Offer): string {
  const files = downloads(offer);
  const steps = [
    "command -v curl >/dev/null || { sudo apt-get update && sudo apt-get install -y curl ca-certificates; }",
    ...files.map(({ from, to }) => `sudo curl -fsSL ${shellWord(from)} -o ${to}`),
    `sudo chmod 644 ${files.map(({ to }) => to).join(" ")}`,
    installCommand(offer, "sudo "),
  ];
  return `command -v sudo >/dev/null || sudo() { "$@"; }\n${steps.join(" &&\n")}`;
}

export function dockerfile(offer: Offer): string {
  return [
    "RUN apt-get update && apt-get install -y ca-certificates",
    ...downloads(offer).map(({ from, to }) => `ADD --chmod=644 ${from.replace(/[$'"]/g, "\\$&")} ${to}`),
    `RUN ${installCommand(offer, "")}`,
  ].join("\n");
}

/** Any text as a YAML scalar. */
const scalar = (text: string) => JSON.stringify(text);

export function ansibleTasks(offer: Offer): string {
  const { common } = byArchitecture(offer);
  const files = downloads(offer).map(({ from, to }) => `    - { url: ${scalar(from)}, dest: ${to} }`);
  return `- name: Add the ${offer.profile.name} repository
  become: true
  ansible.builtin.get_url: { url: "{{ item.url }}", dest: "{{ item.dest }}", mode: "0644" }
  loop:
${files.join("\n")}
- name: Install from it
  become: true
  ansible.builtin.apt: { update_cache: true${common.length ? `, name: [${common.map(scalar).join(", ")}]` : ""} }`;
}

/** An entry for Debian's extrepo-data. `suites` has the suite for each Debian release, by its codename. */
export function extrepoEntry({ profile, url, suite }: Offer, suites: Map<string, Suite>, armoredKeys: string): string {
  const releases = SUITE_DISTROS.filter(({ vendor, codename }) => vendor === "Debian" && suites.has(codename));
  const source = sourcesStanza(profile, suite, url).set("Signed-By", undefined);
  for (const { codename } of releases) {
    const name = suites.get(codename)?.name;
    if (name !== suite.name) source.set(`suite-${codename}-Suites`, name);
  }
  const fields = source.entries().map(([field, value]) => `    ${field}: ${scalar(value)}`);
  return `---
${scalar(profile.name)}:
  description: The APT repository of ${profile.name}
  source:
${fields.join("\n")}
  suites: [${releases.map(({ codename }) => codename).join(", ")}]
  policy: main # or contrib or non-free, as the licences of the packages demand
  gpg-key: |
${armoredKeys.trimEnd().replace(/^(?=.)/gm, "    ")}`;
}

/** apt reads a file with a dot in its name only if it ends in ".conf". */
export const upgradesPath = ({ name }: Profile): string =>
  `/etc/apt/apt.conf.d/51unattended-upgrades-${name.replaceAll("+", "_")}.conf`;

/** A glob, in which "?" stands for whatever would mean something to the shell, apt or the matcher. */
export const originPattern = (suite?: Suite): string | undefined =>
  suite?.fields.get("Origin")?.replace(/^\/|[^\w ./:@+-]/gu, "?");

export function unattendedUpgrades({ profile, url, suite }: Offer): string {
  const origin = originPattern(suite);
  const pattern = origin ? `origin=${origin}` : `site=${new URL(url).hostname}`;
  const setting = shellWord(`Unattended-Upgrade::Origins-Pattern { "${pattern}"; };`);
  return `sudo apt-get install -y unattended-upgrades &&
echo ${setting} |
  sudo tee ${upgradesPath(profile)} &&
sudo chmod 644 ${upgradesPath(profile)}`;
}

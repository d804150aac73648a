// Setting the repository up from other tools, and removing it by hand. Docker and Ansible run install.sh, so that
// they do exactly what it does.
import { shellWord } from "../../base/text";
import { DISTROS } from "../../distro/distros";
import { keyringName, SOURCES_FOLDER, sourcesPrefix } from "../model/profile";
import type { Suite } from "../model/suite";
import type { Served } from "./following";
import { keyringIn, keyringPath, pinPath, sourcesStanza, upgradesPath } from "./sources";

/** Ordinary commands that remove the repository and the packages `names`. apt comes last, since it asks a question. */
export function removalByHand({ profile, suites }: Served, names: string[]): string {
  const key = keyringPath(profile);
  const hasKeyring = suites.some((suite) => keyringIn(profile, suite).length > 0);
  const lines = [
    // Another repository's name may start with this one's, so the name of a source file is not enough.
    `sudo grep -lsF ${key} ${SOURCES_FOLDER}/${sourcesPrefix(profile)}*.sources | xargs sudo rm -f`,
    `sudo rm -f ${pinPath(profile)} ${upgradesPath(profile)}`,
    // Purging the keyring package deletes the key.
    hasKeyring ? `sudo dpkg --purge ${keyringName(profile)}` : `sudo rm -f ${key}`,
  ];
  if (names.length) lines.push(`sudo apt remove ${names.join(" ")}`);
  return lines.join("\n");
}

/** `words` are the script's arguments. */
export function dockerfile(scriptAddress: string, words: string[]): string {
  return `ADD ${scriptAddress.replace(/[$'"]/g, "\\$&")} /tmp/install.sh
RUN ${["sh", "/tmp/install.sh", ...words].map(shellWord).join(" ")}`;
}

/** Any text as a YAML scalar. */
const scalar = (text: string) => JSON.stringify(text);

export function ansibleTasks({ profile }: Served, scriptAddress: string, words: string[]): string {
  const script = `/root/${profile.name}-install.sh`;
  return `- name: Fetch the script of the ${profile.name} repository
  become: true
  ansible.builtin.get_url: { url: ${scalar(scriptAddress)}, dest: ${script}, mode: "0644", force: true }
- name: Add the repository and install from it
  become: true
  ansible.builtin.command: { argv: [${["sh", script, ...words].map(scalar).join(", ")}] }
  environment: { LC_ALL: C }
  register: installation
  changed_when: "'Setting up' in installation.stdout"`;
}

/** An entry for Debian's extrepo-data, if the repository has a suite for Debian. */
export function extrepoEntry({ profile, url, suites, main }: Served, armoredKeys: string): string | undefined {
  const byDistro = new Map<string, Suite>();
  for (const { vendor, codename } of DISTROS) {
    const suite = suites.find(({ name }) => name === codename) ?? main;
    if (suite && vendor === "Debian") byDistro.set(codename, suite);
  }
  const usual = main ?? [...byDistro.values()][0];
  if (!usual) return undefined;
  const source = sourcesStanza(profile, usual, url).set("Signed-By", undefined);
  for (const [codename, suite] of byDistro) if (suite !== usual) source.set(`suite-${codename}-Suites`, suite.name);
  const fields = source.entries().map(([field, value]) => `    ${field}: ${scalar(value)}`);
  return `---
${scalar(profile.name)}:
  description: The APT repository of ${profile.name}
  source:
${fields.join("\n")}
  suites: [${[...byDistro.keys()].join(", ")}]
  policy: main # or contrib or non-free, depending on the licences of the packages
  gpg-key: |
${armoredKeys.trimEnd().replace(/^(?=.)/gm, "    ")}`;
}

// Setting the repository up from other tools. Docker and Ansible run install.sh, so that they do just what it does.
import { shellWord } from "../../base/text";
import { DISTROS } from "../../distro/distros";
import type { Suite } from "../model/suite";
import type { Served } from "./following";
import { sourcesStanza } from "./sources";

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

/** An entry for Debian's extrepo-data, if a Debian release is served. */
export function extrepoEntry({ profile, url, suites, main }: Served, armoredKeys: string): string | undefined {
  const byRelease = new Map<string, Suite>();
  for (const { vendor, codename } of DISTROS) {
    const suite = suites.find(({ name }) => name === codename) ?? main;
    if (suite && vendor === "Debian") byRelease.set(codename, suite);
  }
  const usual = main ?? [...byRelease.values()][0];
  if (!usual) return undefined;
  const source = sourcesStanza(profile, usual, url).set("Signed-By", undefined);
  for (const [codename, suite] of byRelease) if (suite !== usual) source.set(`suite-${codename}-Suites`, suite.name);
  const fields = source.entries().map(([field, value]) => `    ${field}: ${scalar(value)}`);
  return `---
${scalar(profile.name)}:
  description: The APT repository of ${profile.name}
  source:
${fields.join("\n")}
  suites: [${[...byRelease.keys()].join(", ")}]
  policy: main # or contrib or non-free, as the licences of the packages demand
  gpg-key: |
${armoredKeys.trimEnd().replace(/^(?=.)/gm, "    ")}`;
}

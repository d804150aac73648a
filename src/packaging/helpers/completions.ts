import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { linkItem } from "../../debian/deb-writer";
import type { Draft } from "../draft/draft";
import { completedCommands, type Shell, shellOf, SHELLS, ZSH_FOLDER } from "../recognise/completion";

/** Install targets follow other distros, whose zsh reads a folder that Debian's does not. */
function linkSiteFunctions(draft: Draft): void {
  for (const { path, type } of [...draft.items.values()]) {
    const name = /^usr\/share\/zsh\/site-functions\/(_[^/]+)$/.exec(path)?.[1];
    if (name && type !== "directory" && !draft.items.has(`${ZSH_FOLDER}/${name}`))
      draft.add(linkItem(`${ZSH_FOLDER}/${name}`, `../site-functions/${name}`));
  }
}

/** A shell finds a completion by the name of the command, whatever the file was called. */
function commandOf(draft: Draft, source: string, shell: Shell, text: string): string {
  const stem = basename(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
  const isPackaged = (command: string) => draft.items.has(`usr/bin/${command}`);
  const completed = completedCommands(shell, text);
  const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
  return [stem, ...completed].find(isPackaged) ?? completed[0] ?? (isGeneric ? draft.name : stem);
}

export async function addCompletions(draft: Draft): Promise<void> {
  await draft.each("completions", async (entry) => {
    for (const source of await draft.folder.filesMatching(entry.source)) {
      const text = draft.folder.readText(source);
      const shell = entry.shell ? SHELLS.find(({ name }) => name === entry.shell) : shellOf(source, text);
      if (!shell)
        throw new UserError(
          `it is not clear which shell ${quote(source)} is for.`,
          'Write "PATH -> bash", "-> zsh" or "-> fish".',
        );
      const place = shell.place(commandOf(draft, source, shell, text));
      draft.addOverStaged(place, shell.name === "bash" ? text.replace(/^#!.*\n/, "") : text);
    }
  });
  linkSiteFunctions(draft);
}

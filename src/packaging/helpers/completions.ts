import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { readText } from "../../base/text";
import { linkItem } from "../../debian/deb-writer";
import { parseMapping } from "../../options/mapping";
import { filesMatching } from "../draft/disk";
import type { Draft } from "../draft/draft";

const ZSH_FOLDER = "usr/share/zsh/vendor-completions";

const SHELLS = [
  {
    shell: "zsh",
    byName: /(^|\/)_[^/]+$|[./]zsh(\/[^/]+)?$/,
    command: /^#compdef +([\w.+-]+)/m,
    path: `${ZSH_FOLDER}/_%`,
  },
  {
    shell: "fish",
    byName: /[./]fish(\/[^/]+)?$/,
    command: /^\s*complete +(?:-c|--command) +([\w.+-]+)/m,
    path: "usr/share/fish/vendor_completions.d/%.fish",
  },
  {
    shell: "bash",
    byName: /[./]bash([-_]completion)?(\/[^/]+)?$/,
    command: /^\s*complete .*-[FWC] .* ([\w.+-]+)$/m,
    path: "usr/share/bash-completion/completions/%",
  },
];

/** Install targets follow other distros, whose zsh reads a folder that Debian's does not. */
function linkSiteFunctions(draft: Draft): void {
  for (const { path, type } of [...draft.items.values()]) {
    const name = /^usr\/share\/zsh\/site-functions\/(_[^/]+)$/.exec(path)?.[1];
    if (name && type !== "directory" && !draft.items.has(`${ZSH_FOLDER}/${name}`))
      draft.add(linkItem(`${ZSH_FOLDER}/${name}`, `../site-functions/${name}`));
  }
}

export async function addCompletions(draft: Draft): Promise<void> {
  await draft.each("completions", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const text = readText(source);
      const kind = right
        ? SHELLS.find(({ shell }) => shell === right)
        : (SHELLS.find(({ byName }) => byName.test(source)) ?? SHELLS.find(({ command }) => command.test(text)));
      if (!kind)
        throw new UserError(
          `it is not clear which shell ${quote(source)} is for.`,
          'Write "PATH -> bash", "-> zsh" or "-> fish".',
        );
      // A shell finds a completion by the name of the command, whatever the file was called.
      const stem = basename(source).replace(/^_|\.(bash([-_]completion)?|zsh|fish|sh)$/g, "");
      const isGeneric = /^(bash|zsh|fish|completions?)$/.test(stem);
      const command = draft.items.has(`usr/bin/${stem}`)
        ? stem
        : (kind.command.exec(text)?.[1] ?? (isGeneric ? draft.name : stem));
      draft.addOverStaged(
        kind.path.replace("%", () => command),
        kind.shell === "bash" ? text.replace(/^#!.*\n/, "") : text,
      );
    }
  });
  linkSiteFunctions(draft);
}

// File capabilities: capabilities(7). dpkg unpacks no extended attributes, so postinst sets them.
import { UserError } from "../../base/errors";
import { shellWord } from "../../base/text";
import { withContent } from "../../debian/deb-writer";
import { isNamedProgram } from "../content/files";
import type { Draft } from "../draft/draft";
import { CONFIGURING, during, inRoot } from "../draft/shell";

export async function addCapabilities(draft: Draft): Promise<void> {
  const wanted = new Map<string, string[]>();
  await draft.each("capabilities", ({ path, capabilities }) => {
    const item = draft.find(path);
    if (item ? item.type !== "file" : !isNamedProgram(draft, path))
      throw new UserError(`/${path} is not a file of the package.`);
    if (item && withContent(item, (source) => source.read(0, 2)).toString() === "#!")
      throw new UserError(
        `/${path} is a script, and Linux ignores the capabilities of scripts.`,
        "For a service, use AmbientCapabilities= in its unit.",
      );
    // Its other names must not get them too.
    if (item) item.inode = undefined;
    wanted.set(path, [...(wanted.get(path) ?? []), capabilities]);
  });
  if (wanted.size === 0) return;
  draft.need("libcap2-bin");
  // Some file systems and containers have none, and the program may still be of use there.
  const steps = [...wanted].map(
    ([path, clauses]) =>
      `setcap ${shellWord(clauses.join(" "))} ${inRoot(path)} ||\n\techo ${shellWord(`${draft.name}: /${path} could not be given ${clauses.join(" ")}.`)} >&2`,
  );
  draft.fragments.postinst.push(during(CONFIGURING, steps));
}

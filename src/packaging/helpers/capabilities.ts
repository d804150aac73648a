// File capabilities: capabilities(7). dpkg unpacks no extended attributes, so postinst sets them.
import { quote, UserError } from "../../base/errors";
import { unknownName } from "../../base/suggest";
import { shellWord, words } from "../../base/text";
import { withContent } from "../../debian/deb-writer";
import { bothSides, programPath } from "../../options/mapping";
import { isNamedProgram } from "../content/files";
import type { Draft } from "../draft/draft";
import { CONFIGURING, during, inRoot } from "../draft/shell";

const KNOWN = words(`audit_control audit_read audit_write block_suspend bpf checkpoint_restore chown dac_override
  dac_read_search fowner fsetid ipc_lock ipc_owner kill lease linux_immutable mac_admin mac_override mknod net_admin
  net_bind_service net_broadcast net_raw perfmon setfcap setgid setpcap setuid sys_admin sys_boot sys_chroot sys_module
  sys_nice sys_pacct sys_ptrace sys_rawio sys_resource sys_time sys_tty_config syslog wake_alarm`).map(
  (name) => `cap_${name}`,
);

/** Takes setcap's own spelling too, such as `cap_net_raw=+ep`. */
function readCapabilities(text: string): string {
  const [, list = "", sets = "ep"] = /^(.*?)(?:[=+]+([eip]+))?$/.exec(text.toLowerCase()) ?? [];
  const names = words(list.replaceAll(",", " ")).map((name) => name.replace(/^(cap_)?/, "cap_"));
  const unknown = names.length ? names.find((name) => !KNOWN.includes(name)) : text;
  if (unknown) throw unknownName("capability", unknown, KNOWN);
  return `${names.join(",")}+${sets}`;
}

export async function addCapabilities(draft: Draft): Promise<void> {
  const wanted = new Map<string, string[]>();
  await draft.each("capabilities", (line) => {
    const { left, right } = bothSides(line, "PROGRAM -> CAPABILITIES");
    const path = programPath(left);
    const item = draft.find(path);
    if (item ? item.type !== "file" : !isNamedProgram(draft, path))
      throw new UserError(`/${path} is not a file of the package.`);
    if (item && withContent(item, (source) => source.read(0, 2)).toString() === "#!")
      throw new UserError(
        `${quote(left)} is a script, whose capabilities Linux ignores.`,
        "For a service, use AmbientCapabilities= in its unit.",
      );
    // Its other names must not get them too.
    if (item) item.inode = undefined;
    wanted.set(path, [...(wanted.get(path) ?? []), readCapabilities(right)]);
  });
  if (wanted.size === 0) return;
  draft.needs.Depends.push("libcap2-bin");
  // Some file systems and containers have none, and the program may still be of use there.
  const steps = [...wanted].map(
    ([path, clauses]) =>
      `setcap ${shellWord(clauses.join(" "))} ${inRoot(path)} ||\n\techo ${shellWord(`${draft.name}: /${path} could not be given ${clauses.join(" ")}.`)} >&2`,
  );
  draft.fragments.postinst.push(during(CONFIGURING, steps));
}

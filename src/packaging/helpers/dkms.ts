import { quote, UserError } from "../../base/errors";
import { splitVersion } from "../../debian/version";
import { itemsInside } from "../draft/disk";
import type { Draft } from "../draft/draft";
import { CONFIGURING, during } from "../draft/shell";

export async function addDkms(draft: Draft): Promise<void> {
  const folder = draft.description.dkms;
  if (folder === undefined) return;
  await draft.on("dkms", () => {
    const file = `${folder}/dkms.conf`;
    const version = splitVersion(draft.version).upstream;
    const given = draft.folder.readText(file);
    const module = /^\s*PACKAGE_NAME=["']?([\w.+-]+)["']?\s*(#.*)?$/m.exec(given)?.[1];
    if (!module) throw new UserError(`${quote(file)} has no plain PACKAGE_NAME= line.`);
    // The package's version, so that dkms builds again after every upgrade.
    const setting = `PACKAGE_VERSION="${version}"`;
    const pattern = /^[ \t]*PACKAGE_VERSION=.*$/m;
    const tree = `usr/src/${module}-${version}`;
    draft.addFile(`${tree}/dkms.conf`, pattern.test(given) ? given.replace(pattern, setting) : `${setting}\n${given}`);
    const isSkipped = (source: string) => source === draft.folder.at(file) || /\.(k?o|cmd)$/.test(source);
    for (const item of itemsInside(draft.folder.at(folder), tree, isSkipped)) draft.add(item);
    draft.need("dkms");
    const name = `${module} ${version}`;
    const names = `-m ${module} -v ${version}`;
    // After a failed upgrade too, since prerm has removed the module by then.
    draft.fragments.postinst.push(
      during(CONFIGURING, [`/usr/lib/dkms/common.postinst ${name} /usr/share/${draft.name} "" "\${2:-}"`]),
    );
    draft.fragments.prerm.push(
      during("remove|upgrade|deconfigure", [`[ -z "$(dkms status ${names})" ] || dkms remove ${names} --all`]),
    );
  });
}

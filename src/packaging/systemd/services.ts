// systemd units, through Debian's wrappers, which respect an administrator's choice and policy-rc.d.
import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { isFile } from "../../base/paths";
import { readText, shellWord } from "../../base/text";
import { filesMatching } from "../content/disk";
import { parseMapping } from "../content/mapping";
import type { Draft } from "../draft";

const UNIT_NAME = /^[\w:.\\-]+(@[\w:.\\-]*)?\.(service|socket|timer|path|target|mount|automount|slice)$/;
const SYSTEMD_RUNS = '[ -z "${DPKG_ROOT:-}" ] && [ -d /run/systemd/system ]';
const CONFIGURING = 'case "$1" in configure|abort-upgrade|abort-deconfigure|abort-remove)';

interface Unit {
  name: string;
  isInstallable: boolean;
}

function enabling(units: string): string {
  return `${CONFIGURING}
	for unit in ${units}; do
		# True on a first installation, and for as long as the administrator leaves it enabled.
		if deb-systemd-helper --quiet was-enabled "$unit"; then
			deb-systemd-helper enable "$unit" >/dev/null || true
		else
			deb-systemd-helper update-state "$unit" >/dev/null || true
		fi
	done
esac`;
}

function starting(all: string, installable: string): string {
  return `${CONFIGURING}
	if ${SYSTEMD_RUNS}; then
		systemctl --system daemon-reload >/dev/null || true
		if [ -n "\${2:-}" ]; then
			deb-systemd-invoke restart ${all} >/dev/null || true${installable && `\n\t\telse\n\t\t\tdeb-systemd-invoke start ${installable} >/dev/null || true`}
		fi
	fi
esac`;
}

function addFragments({ fragments }: Draft, units: Unit[]): void {
  const list = (some: Unit[]) => some.map(({ name }) => shellWord(name)).join(" ");
  // A template is not a unit until it is given an instance.
  const concrete = units.filter(({ name }) => !name.includes("@."));
  const [all, installable] = [list(concrete), list(concrete.filter((unit) => unit.isInstallable))];
  if (installable) fragments.postinst.push(enabling(installable));
  if (all) {
    fragments.postinst.push(starting(all, installable));
    fragments.prerm.push(
      `if [ "$1" = remove ] && ${SYSTEMD_RUNS}; then\n\tdeb-systemd-invoke stop ${all} >/dev/null || true\nfi`,
    );
  }
  fragments.postrm.push(
    `if [ "$1" = remove ] && ${SYSTEMD_RUNS}; then\n\tsystemctl --system daemon-reload >/dev/null || true\nfi`,
  );
  if (installable) {
    fragments.postrm.push(
      `if [ "$1" = purge ] && command -v deb-systemd-helper >/dev/null; then\n\tdeb-systemd-helper purge ${installable} >/dev/null || true\nfi`,
    );
  }
}

/** A unit that `root` or `files` has put in place already. */
function packagedUnit({ items }: Draft, name: string): string | undefined {
  const { content } = items.get(`usr/lib/systemd/system/${name}`) ?? items.get(`lib/systemd/system/${name}`) ?? {};
  return typeof content === "string" ? content : undefined;
}

export async function addServices(draft: Draft): Promise<void> {
  const units: Unit[] = [];
  await draft.each("services", async (line) => {
    const { left, right } = parseMapping(line);
    const inPlace = isFile(left) ? undefined : packagedUnit(draft, basename(left));
    for (const source of inPlace ? [inPlace] : await filesMatching(left)) {
      const [name, text] = [right ?? basename(inPlace ? left : source), readText(source)];
      if (!UNIT_NAME.test(name))
        throw new UserError(
          `${quote(name)} is not the name of a systemd unit.`,
          'Name it like hello.service, or write "PATH -> hello.service".',
        );
      if (!/^\s*\[[A-Z]\w+\]/m.test(text)) throw new UserError(`${quote(source)} has no section such as [Service].`);
      const twin = packagedUnit(draft, name);
      if (!twin || readText(twin) !== text) draft.addFile(`usr/lib/systemd/system/${name}`, text);
      units.push({ name, isInstallable: /^\s*\[Install\]/m.test(text) });
    }
  });
  if (units.length) addFragments(draft, units);
}

// A kernel module's package, against Debian's kernel headers.
import { basename } from "node:path";
import { expect, test } from "vitest";
import { build } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder } from "../kit/system.js";

async function moduleOf(version, options) {
  const cwd = folder({
    "module/dkms.conf":
      'PACKAGE_NAME="demo"\nBUILT_MODULE_NAME[0]="demo"\nDEST_MODULE_LOCATION[0]="/updates/dkms"\nAUTOINSTALL="yes"\n',
    "module/Makefile": "obj-m := demo.o\n",
    "module/demo.c": `#include <linux/module.h>\nMODULE_LICENSE("GPL");\nMODULE_DESCRIPTION("demo");\nMODULE_VERSION("${version}");\n`,
    failing: "exit 1\n",
  });
  return (await build(cwd, { name: "demo-dkms", version, dkms: "module", ...options })).file;
}

test("its module is built on installation, again after a failed upgrade, and removed with it", async () => {
  const [root, first, failing] = await Promise.all([
    cleanRoot("dkms"),
    moduleOf("1.0"),
    moduleOf("2.0", { preinst: "failing" }),
  ]);
  await root.copy(first, failing);
  const state = () => root.sh("dkms status; modinfo -F version /usr/lib/modules/*/updates/dkms/demo.ko*");
  const INSTALLED = /^demo\/1\.0, \S+, \S+: installed\n1\.0$/;
  await root.sh(`dpkg --install /tmp/${basename(first)}`);
  expect(await state()).toMatch(INSTALLED);
  expect((await root.attempt(`dpkg --install /tmp/${basename(failing)}`)).code).toBe(1);
  expect(await state()).toMatch(INSTALLED);
  await root.sh("dpkg --purge demo-dkms");
  expect(
    await root.sh("dkms status; find /usr/src /usr/lib/modules /var/lib/dkms -name 'demo*' ! -path '*/linux-*'"),
  ).toBe("");
});

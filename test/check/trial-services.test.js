// The trial under a running systemd, and with the distro's own checkers.
import { expect, test } from "vitest";
import { build, makeDeb } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { folder } from "../kit/system.js";
import { findingsIn, script, tryOut } from "../kit/trial.js";

const unit = (command, more = "") =>
  `[Service]\nExecStart=${command}\nDynamicUser=yes\n${more}\n[Install]\nWantedBy=multi-user.target\n`;

async function release(version, units) {
  const files = Object.fromEntries(Object.entries(units).map(([name, text]) => [`${name}.service`, text]));
  const hellod = script('[ "$1" = --serve ] && exec sleep 600\necho "unknown option $1" >&2; exit 2');
  return (await build(folder({ ...files, hellod }), { version, binaries: "hellod", services: Object.keys(files) }))
    .file;
}

test("a service that the upgrade breaks is a fault, and one that never starts is a warning, each with its journal", async () => {
  const serving = unit("/usr/bin/hellod --serve");
  const repo = await folderRepository();
  await repo.publish(await release("1.0", { steady: serving, broken: serving }));
  const next = await release("1.1", {
    steady: serving,
    broken: unit("/usr/bin/hellod --listen", "Restart=always"),
    newcomer: unit("/usr/bin/hellod --new"),
    once: unit("/bin/true", "Type=oneshot"),
  });
  const result = await tryOut(next, ["--repository", repo.path]);
  expect(findingsIn(result), result.output).toEqual({
    faults: [
      expect.stringMatching(
        /broken\.service ran before the upgrade, and does not run after the upgrade[^]*unknown option --listen/,
      ),
    ],
    warnings: [expect.stringMatching(/newcomer\.service does not start[^]*unknown option --new/)],
  });
});

test("files that Debian 12's own programs refuse are faults, and sound ones are not", async () => {
  const files = {
    "etc/sudoers.d/bad": "%hello ALL=(ALL NOPASSWD /usr/bin/hello\n",
    "etc/sudoers.d/good": "%hello ALL=(ALL) NOPASSWD: /usr/bin/true\n",
    "etc/logrotate.d/bad": "/var/log/hello.log {\n  rotate many\n}\n",
    "etc/logrotate.d/good": "/var/log/good.log {\n  weekly\n}\n",
    "etc/apparmor.d/newer": "abi <abi/4.0>,\nprofile hello /opt/hello flags=(unconfined) {\n  userns,\n}\n",
    "etc/cron.d/bad": "61 3 * * * root true\n",
    "etc/cron.d/good": "1 3 * * * root true\n",
    "usr/lib/systemd/system/bad.mount": "[Mount]\nWhat=tmpfs\nWhere=/elsewhere\n",
  };
  const tree = Object.fromEntries(Object.entries(files).map(([path, text]) => [`tree/${path}`, text]));
  const result = await tryOut((await build(folder(tree), { root: "tree" })).file);
  const { faults, warnings } = findingsIn(result);
  expect([faults.map((fault) => /refuses \/(\S+),/.exec(fault)[1]).sort(), warnings], result.output).toEqual([
    Object.keys(files)
      .filter((path) => !path.endsWith("good"))
      .sort(),
    [],
  ]);
});

test("a unit's missing command is a fault if it is needed to start, and a warning if only to reload", async () => {
  const unit = (lines) => `[Service]\nType=oneshot\n${lines}\n`;
  const files = {
    "usr/lib/systemd/system/reload.service": unit("ExecStart=/usr/bin/true\nExecReload=/bin/kill -HUP $MAINPID"),
    "usr/lib/systemd/system/start.service": unit("ExecStart=/usr/bin/gone"),
  };
  const { faults, warnings } = findingsIn(await tryOut(await makeDeb("hello", "1.0-1", { files })));
  expect(faults).toEqual([expect.stringMatching(/start\.service, so the unit cannot be started/)]);
  expect(warnings).toContainEqual(expect.stringMatching(/reload\.service[^]*\/bin\/kill[^]*depends: procps/));
});

// A Debian 13 system under a running systemd, with no network.
import { basename, join } from "node:path";
import { cleanRoot } from "./root.js";
import { asRoot, onCleanUp, read, run, sh, succeeding } from "./system.js";

/**
 * Maintainer scripts make systemd reload hundreds of times, and each time it runs every generator and reads every unit
 * that is wanted. The stories need none for disks, consoles, firmware or housekeeping.
 */
const TRIM = `rm /usr/lib/systemd/system-generators/*
find /usr/lib/systemd/system/*.target.wants /etc/systemd/system -type l | grep -Ev 'dbus|journald|logind|user-sessions|tmpfiles-setup[.]' | xargs rm`;

const pause = () => new Promise((resolve) => setTimeout(resolve, 100));

/** The container's init, which is below sudo and systemd-nspawn once it has started. */
function initBelow(pid) {
  try {
    if (/^Name:\tsystemd\n[^]*^NSpid:.*\t1$/m.test(read(`/proc/${pid}/status`))) return pid;
    return read(`/proc/${pid}/task/${pid}/children`).match(/\d+/g)?.map(initBelow).find(Boolean);
  } catch {
    return undefined;
  }
}

/** Systems in one control group share that of each service, and one's stopping it would fail the other's start. */
async function ownControlGroup(name) {
  const [top] = (await sh("findmnt --noheadings --types cgroup2 --output TARGET")).split("\n");
  const path = join(top, /^0::(.*)/m.exec(read("/proc/self/cgroup"))[1], name);
  await sh(asRoot(["mkdir", path]));
  // systemd-nspawn makes its like in the older hierarchy too.
  onCleanUp(() => run(asRoot(["find", "/sys/fs/cgroup", "-type", "d", "-path", `*/${name}*`, "-delete"])));
  return path;
}

const inGroup = (group, command) => asRoot(["sh", "-ec", 'echo $$ >"$0/cgroup.procs"; exec "$@"', group, ...command]);

export async function bootedRoot() {
  const root = await cleanRoot("systemd");
  // The tests start a unit more often than systemd allows by default.
  await root.put("/etc/systemd/system.conf.d/tests.conf", "[Manager]\nDefaultStartLimitIntervalSec=0\n");
  await root.sh(`mkdir /debs; ${TRIM}`);
  const options = "--quiet --boot --register=no --keep-unit --private-network --console=pipe".split(" ");
  const group = await ownControlGroup(basename(root.path));
  const machine = run(inGroup(group, ["systemd-nspawn", ...options, `--directory=${root.path}`]), {
    env: { SYSTEMD_NSPAWN_UNIFIED_HIERARCHY: "1" },
  });
  let init, ended;
  void machine.then((result) => (ended = result));
  const enter = [
    "env",
    "--ignore-environment",
    "PATH=/usr/local/bin:/usr/sbin:/usr/bin",
    "DEBIAN_FRONTEND=noninteractive",
    "sh",
    "-ec",
  ];
  // logind answers no process from outside the system's own group.
  const attempt = (script) =>
    run(
      inGroup(`${group}/payload/init.scope`, [
        "nsenter",
        "--all",
        "--root",
        `--target=${init}`,
        ...enter,
        `cd /; ${script}`,
      ]),
    );
  while (
    !(init ??= initBelow(machine.child.pid)) ||
    !/running|degraded/.test((await attempt("systemctl is-system-running")).stdout)
  ) {
    if (ended) throw new Error(`The system did not boot:\n${ended.output}`);
    await pause();
  }
  onCleanUp(() => attempt("systemctl poweroff --force").then(() => machine));
  return {
    attempt,
    sh: async (script) => (await succeeding(attempt(script))).stdout.trimEnd(),
    /** Gives the path that a package has inside. */
    async add(deb, name = basename(deb)) {
      await succeeding(run(asRoot(["cp", deb, `${root.path}/debs/${name}`])));
      return `/debs/${name}`;
    },
  };
}

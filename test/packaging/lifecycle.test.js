// Install, upgrade, remove and purge in a clean Debian root.
import { basename } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { buildExample } from "../kit/examples.js";
import { build, compile, greeter, makeDeb } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, sh } from "../kit/system.js";

let root;
beforeAll(async () => (root = await cleanRoot("systemd")));

async function install(...files) {
  await root.copy(...files);
  return root.sh(`dpkg --force-confold --install ${files.map((file) => `/tmp/${basename(file)}`).join(" ")}`);
}
const found = (pattern) => root.sh(`find /etc /usr /var /opt -path '*${pattern}*' ! -path '/var/lib/dpkg/*' | sort`);

test("a program's edited conffile survives an upgrade and a removal, and goes with a purge", async () => {
  const version = async (number) =>
    (
      await build(folder({ plainly: `#!/bin/sh\necho ${number}\n`, conf: `default ${number}\n` }), {
        name: "plainly",
        version: number,
        binaries: "plainly",
        files: "conf -> /etc/plainly/conf",
      })
    ).file;
  await install(await version("1"));
  await root.sh("echo edited >/etc/plainly/conf");
  await install(await version("2"));
  expect(await root.sh("plainly; cat /etc/plainly/conf /etc/plainly/conf.dpkg-dist")).toBe("2\nedited\ndefault 2");
  await root.sh("dpkg --remove plainly");
  expect(await found("plainly")).toBe("/etc/plainly\n/etc/plainly/conf\n/etc/plainly/conf.dpkg-dist");
  await root.sh("dpkg --purge plainly");
  expect(await found("plainly")).toBe("");
});

describe("a service", () => {
  let first, second;
  const state = async (unit = "heartbeat") => (await root.attempt(`systemctl is-enabled ${unit}`)).stdout.trim();
  // deb-systemd-invoke asks policy-rc.d before it acts, where /run/systemd/system says that systemd runs.
  async function invoked(work) {
    await root.sh(
      `mkdir -p /run/systemd/system; : >/tmp/asked; printf '#!/bin/sh\\necho "$2 $1" >>/tmp/asked\\nexit 101\\n' >/usr/sbin/policy-rc.d; chmod +x /usr/sbin/policy-rc.d`,
    );
    await work();
    return root.sh("rm -r /run/systemd/system /usr/sbin/policy-rc.d; cat /tmp/asked");
  }
  beforeAll(
    async () =>
      ([[first], [second]] = await Promise.all(["1.0", "2.0"].map((version) => buildExample("service", version)))),
  );

  test("is enabled and started, restarted, stopped and purged", async () => {
    expect(await invoked(() => install(first))).toBe("start heartbeat.service");
    expect(await state()).toBe("enabled");
    expect(await root.sh("stat -c '%U:%G %a' /var/lib/heartbeat /etc/heartbeat/heartbeat.conf")).toBe(
      "heartbeat:heartbeat 755\nroot:heartbeat 640",
    );
    await root.sh("echo INTERVAL=1 >/etc/heartbeat/heartbeat.conf; touch /var/lib/heartbeat/last");
    expect(await invoked(() => install(second))).toBe("restart heartbeat.service");
    expect(await invoked(() => root.sh("dpkg --remove heartbeat"))).toBe("stop heartbeat.service");
    expect(await root.sh("cat /etc/heartbeat/heartbeat.conf; ls /var/lib/heartbeat")).toBe("INTERVAL=1\nlast");
    await root.sh("dpkg --purge heartbeat");
    expect(await found("heartbeat")).toBe("");
    expect(await root.sh("getent passwd heartbeat")).toMatch(/^heartbeat:x:\d{3}:.*nologin$/);
  });

  test("stays disabled where the administrator disabled it, and needs no running systemd", async () => {
    await install(first);
    await root.sh("systemctl disable heartbeat");
    await install(second);
    expect(await state()).toBe("disabled");
    await root.sh("dpkg --purge heartbeat");
  });

  test("with a timer, the timer is started and not its service", async () => {
    const cwd = folder({
      "job.service": "[Service]\nExecStart=/bin/true\n",
      "job.timer": "[Timer]\nOnCalendar=daily\n[Install]\nWantedBy=timers.target\n",
    });
    const { file } = await build(cwd, { name: "job", services: "job.*" });
    expect(await invoked(() => install(file))).toBe("start job.timer");
    expect([await state("job.timer"), await state("job.service")]).toEqual(["enabled", "static"]);
  });
});

test("a desktop program brings its menu entry, icon and alternative, and takes them away", async () => {
  await install(...(await buildExample("desktop", "1.0")));
  await install(...(await buildExample("desktop", "2.0")));
  expect(
    await root.sh(
      "readlink -f /usr/bin/text-viewer; ls /usr/share/applications/peek.desktop /usr/share/icons/hicolor/scalable/apps",
    ),
  ).toMatch(/^\/usr\/bin\/peek\n[^]*peek.svg$/);
  await root.sh("dpkg --remove peek");
  expect(await found("/peek")).toBe("");
  expect(await found("text-viewer")).toBe("");
});

test("a library pair is known to the linker until it is removed", async () => {
  await install(...(await buildExample("library", "1.0")));
  await install(...(await buildExample("library", "2.0")));
  expect(
    await root.sh(
      "ldconfig -p | grep -o 'libanswer.so.1 '; readlink -e /usr/lib/*/libanswer.so; ls /usr/include/answer.h",
    ),
  ).toMatch(/^libanswer.so.1 \n.*libanswer.so.1.0\n.*answer.h$/);
  await root.sh("dpkg --purge libanswer-dev libanswer1");
  expect(await root.sh("ldconfig -p")).not.toContain("libanswer");
  expect(await found("answer")).toBe("");
});

test("a file in /etc that is no conffile is replaced by an upgrade, and goes with a removal", async () => {
  const version = async (number) =>
    (
      await build(folder({ conf: `${number}\n` }), {
        name: "plain",
        version: number,
        files: ["conf -> /etc/plain/kept", "conf -> /etc/plain/ours"],
        conffiles: ["!/etc/plain/", "/etc/plain/kept"],
      })
    ).file;
  await install(await version("1"));
  await root.sh("echo edited | tee /etc/plain/kept /etc/plain/ours");
  await install(await version("2"));
  expect(await root.sh("cat /etc/plain/kept /etc/plain/ours; dpkg --remove plain >/dev/null; ls /etc/plain")).toBe(
    "edited\n2\nkept\nkept.dpkg-dist",
  );
});

test("without git, Python runs the new code after an upgrade, and a purge leaves neither its byte-code nor a gap", async () => {
  const MODULE = "opt/snake/lib/greeting.py";
  const version = async (number) =>
    (
      await build(folder({ "a.py": `print(${number})\n` }), {
        name: "snake",
        version: number,
        files: [`a.py -> /${MODULE}`, "a.py -> /usr/local/bin/snake"],
        directories: ["/var/cache/snake", "/var/log/snake", "/var/lib/snake", "/var/log/shared"],
      })
    ).file;
  const use = () => root.sh("cd /opt/snake/lib; python3 -c 'import greeting'; ls __pycache__ >/dev/null");
  const timeOfModule = () => root.sh(`stat -c %Y /${MODULE}`);
  await install(await makeDeb("snake", "0", { files: { [MODULE]: "print(0)\n", "opt/snake/old/gone.py": "" } }));
  await root.sh("cd /opt/snake/old; python3 -c 'import gone'");
  expect(await use()).toBe("0");
  await install(await version("1"));
  expect(await use()).toBe("1");
  const before = await timeOfModule();
  await install(await version("2"));
  expect(await use()).toBe("2");
  expect(await timeOfModule()).not.toBe(before);
  await root.sh(
    "mv /usr/local/bin/* /tmp; for folder in /var/*/snake /var/log/shared; do touch $folder/used; done; dpkg --purge snake",
  );
  expect(await found("snake")).toBe("/var/lib/snake\n/var/lib/snake/used");
  await root.sh("ls -d /opt /usr/local/bin /var/log/shared/used");
});

test("followers go with their alternative, capabilities outlast an upgrade, and hard links stay links", async () => {
  const cwd = folder({ "multi.1": ".TH MULTI 1\n", "tree/conf": "x" });
  await compile(greeter("hi"), { cwd, name: "multi" });
  const long = "long".repeat(30);
  await sh(`ln multi tree/${long}; ln multi tree/other; ln tree/conf conf`, { cwd });
  const options = {
    name: "multi",
    binaries: "multi",
    files: [
      "tree -> /usr/lib/multi",
      "conf -> /etc/multi.conf",
      `tree/${long} -> /opt/multi/one`,
      "tree/other -> /opt/multi/two",
    ],
    "man-pages": "multi.1",
    capabilities: "multi -> CAP_NET_BIND_SERVICE=+ep",
    alternatives: [
      "binder -> multi",
      "/usr/share/man/man8/binder.8.gz -> /usr/share/man/man1/multi.1.gz follows=binder",
    ],
    shlibdeps: false,
  };
  for (const version of ["1", "2"]) await install((await build(cwd, { ...options, version })).file);
  expect(await root.sh("getcap /usr/bin/multi; readlink -f /usr/share/man/man8/binder.8.gz; dpkg --verify multi")).toBe(
    "/usr/bin/multi cap_net_bind_service=ep\n/usr/share/man/man1/multi.1.gz",
  );
  expect(await root.sh(`stat -c %h /usr/bin/multi /usr/lib/multi/${long} /opt/multi/one /etc/multi.conf | xargs`)).toBe(
    "1 2 2 1",
  );
  await root.sh("dpkg --purge multi");
  expect(await found("binder")).toBe("");
});

describe("the user's script and the helpers' fragments both run", () => {
  const joined = async (postinst) =>
    (
      await build(folder({ tool: "#!/bin/sh\n", postinst }), {
        name: "joined",
        binaries: "tool",
        postinst: "postinst",
        alternatives: "chosen -> tool",
      })
    ).file;

  test.each([
    ["with a mark", "#!/bin/sh\nset -e\n#DEBHELPER#\ntest -L /usr/bin/chosen\necho ran $1\n"],
    ["ending in exit 0", '#!/bin/bash\nfalse\n[[ $1 ]] && echo "ran $1"\nexit 0\n'],
    ["with CRLF, a byte-order mark and no #! line", "\ufeffecho ran $1\r\n"],
    ["in Perl", '#!/usr/bin/perl -w\nprint "ran $ARGV[0]\\n";\n#DEBHELPER#\nexit 0;\n'],
  ])("%s", async (_, postinst) => {
    expect((await install(await joined(postinst))).match(/^ran configure$/gm)).toHaveLength(1);
    expect(await root.sh("readlink -f /usr/bin/chosen; dpkg --purge joined >/dev/null")).toBe("/usr/bin/tool");
  });

  test("and a script that fails still fails the installation", async () => {
    await expect(install(await joined("#!/bin/sh\nexit 7\n"))).rejects.toThrow(/exit status 7/);
    await root.sh("dpkg --purge joined");
  });
});

test("debconf knows a package's question until it is purged", async () => {
  const cwd = folder({
    templates: "Template: asking/name\nType: string\nDefault: world\nDescription: Name:\n",
    config: "#!/bin/sh\n. /usr/share/debconf/confmodule\ndb_input low asking/name || true\n",
    postinst: '#!/bin/sh\n. /usr/share/debconf/confmodule\ndb_get asking/name\necho "$RET" >>/tmp/answer\nexit 0\n',
  });
  await install(
    (
      await build(cwd, {
        name: "asking",
        "debconf-templates": "templates",
        "debconf-config": "config",
        postinst: "postinst",
        "system-user": "asking",
        files: "config -> /usr/bin/ask",
        alternatives: "asker -> ask",
      })
    ).file,
  );
  expect(await root.sh("cat /tmp/answer; debconf-show asking")).toBe("world\n  asking/name: world");
  expect(await root.sh("dpkg --purge asking >/dev/null; debconf-show asking")).toBe("");
});

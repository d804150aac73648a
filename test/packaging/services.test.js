// Services under a running systemd. Each story is told twice, on two systems: with our packages, and with debhelper's.
import { describe, expect, test } from "vitest";
import { besideDebhelper, better, byDebship, FAILING, GONE, hello, PURGE, service, WANTED } from "../kit/services.js";

const { ours, tell } = besideDebhelper();

test("install, upgrade, downgrade, failed upgrade, remove, install again, purge", async () => {
  await tell(
    ["hello"],
    [
      [hello(1), "enabled active v1"],
      [hello(2), "enabled active v2"],
      [hello(1), "enabled active v1"],
      [hello(3, { scripts: FAILING, fails: true }), "enabled active v1"],
      ["dpkg --remove hello", GONE],
      [hello(2), "enabled active v2"],
      PURGE,
    ],
  );
  expect(await ours.leftovers()).toBe("");
});

test("the administrator's choices are kept", () =>
  tell(
    ["hello"],
    [
      [hello(1), "enabled active v1"],
      ["systemctl disable hello", "disabled active v1"],
      [hello(2), "disabled active v2"],
      ["systemctl stop hello", "disabled inactive"],
      [hello(1), "disabled inactive"],
      ["dpkg --remove hello", GONE],
      [hello(2), "disabled inactive"],
      [
        "systemctl enable --now hello; printf '#!/bin/sh\\nexit 101' >/usr/sbin/policy-rc.d; chmod +x /usr/sbin/policy-rc.d",
        "enabled active v2",
      ],
      [hello(1), "enabled active v2"],
      ["rm /usr/sbin/policy-rc.d; systemctl mask --now hello", "masked inactive"],
      [hello(2), "masked inactive"],
    ],
  ));

test("a template's instances are restarted, stopped, started again and forgotten", async () => {
  const template = (version) => ({ version, units: { "hello@.service": service(version) } });
  const gone = [GONE, GONE, GONE].join(", ");
  await tell(
    ["hello@a", "hello@b", "hello@c"],
    [
      [template(1), "disabled inactive, disabled inactive, disabled inactive"],
      [
        "systemctl enable hello@a hello@c; systemctl start hello@a hello@b",
        "enabled active v1, disabled active v1, enabled inactive",
      ],
      [template(2), "enabled active v2, disabled active v2, enabled inactive", better],
      ["dpkg --remove hello", gone, better],
      [template(1), "enabled active v1, disabled inactive, enabled active v1", better],
      ["dpkg --purge hello", gone, better],
    ],
  );
  expect(await ours.leftovers()).toBe("");
});

describe("a socket", () => {
  const socket = (version, more = "") =>
    `[Socket]\nListenStream=127.0.0.1:700${version}\nListenStream=%t/hello.sock\n${more}[Install]\nWantedBy=sockets.target\n`;
  const pair = (version, install) => ({
    version,
    units: { "hello.service": service(version, install), "hello.socket": socket(version) },
  });
  const connect = (version) => `bash -c ": </dev/tcp/127.0.0.1/700${version}"`;
  const both = (version) => `enabled active v${version}, enabled active`;
  const START_DEPENDANT = `printf '[Unit]\\nRequires=hello.service\\n[Service]\\nExecStart=sleep infinity\\n' >/run/systemd/system/hello-user.service
    systemctl start hello-user`;

  test("listens beside its service, from the version that brings it to the one that drops it", async () => {
    await tell(
      ["hello.service", "hello.socket"],
      [
        [hello(1), `enabled active v1, ${GONE}`],
        [pair(2), both(2), better],
        [pair(3), both(3), better],
        [hello(1), `enabled active v1, ${GONE}`, better],
        ["dpkg --purge hello", `${GONE}, ${GONE}`, better],
        [pair(2), both(2), better],
        [START_DEPENDANT, both(2), better],
        [pair(3), both(3), better],
      ],
    );
    expect(await ours.sh(`${connect(3)}; ${connect(2)} 2>/dev/null && exit 1; systemctl is-active hello-user`)).toBe(
      "active",
    );
    await ours.sh("dpkg --purge hello");
    expect(await ours.leftovers()).toBe("");
  });

  test("leaves a service that starts on demand as it finds it", () =>
    tell(
      ["hello.service", "hello.socket"],
      [
        [pair(1, ""), "static inactive, enabled active"],
        [pair(2, ""), "static inactive, enabled active"],
        ["systemctl start hello", "static active v2, enabled active"],
        [pair(1, ""), "static active v1, enabled active", better],
      ],
    ));

  test("that is a template's instance listens again after a removal", () => {
    const units = { "hello@.service": service(1), "hello@.socket": socket(1) };
    return tell(
      ["hello@a.service", "hello@a.socket"],
      [
        [{ version: 1, units }, "disabled inactive, disabled inactive"],
        ["systemctl enable --now hello@a.socket; systemctl enable --now hello@a", both(1)],
        ["dpkg --remove hello", `${GONE}, ${GONE}`, better],
        [{ version: 1, units }, both(1), better],
      ],
    );
  });

  test("keeps its connections through an upgrade", async () => {
    const each = (version) =>
      byDebship({
        version,
        units: { "hello@.service": service(version, ""), "hello.socket": socket(1, "Accept=yes\n") },
      });
    const processes = "grep -lsa 'sleep.10000[1]' /proc/[0-9]*/cmdline || true";
    await ours.sh(await ours.installer(each(1)));
    const first = await ours.sh(`${connect(1)}
      until systemctl list-units --state=running | grep -q hello@; do sleep 0.1; done; ${processes}`);
    expect(first).toMatch(/^\/proc\/\d+/);
    expect(await ours.sh(`${await ours.installer(each(2))} >/dev/null; ${processes}`)).toBe(first);
    expect(await ours.sh(`dpkg --remove hello >/dev/null; ${processes}`)).toBe("");
  });
});

describe("settings", () => {
  const story = (settings, flags) => (version, more) => hello(version, { settings, flags, ...more });

  test("enable=false", async () => {
    const version = story("enable=false", "--no-enable");
    await tell(
      ["hello"],
      [
        [version(1), "disabled inactive"],
        [version(2), "disabled inactive"],
        ["systemctl enable --now hello", "enabled active v2"],
        [version(1), "enabled active v1"],
        PURGE,
      ],
    );
    expect(await ours.leftovers()).toBe("");
  });

  test("start=false", () => {
    const version = story("start=no", "--no-start --restart-after-upgrade");
    return tell(
      ["hello"],
      [
        [version(1), "enabled inactive"],
        [version(2), "enabled inactive"],
        ["systemctl start hello", "enabled active v2"],
        [version(1), "enabled active v1"],
      ],
    );
  });

  test("restart=false", () => {
    const version = story("restart=false", "--no-stop-on-upgrade");
    return tell(["hello"], [[version(1), "enabled active v1"], [version(2), "enabled active v1"], PURGE]);
  });

  test("restart=stop-first", () => {
    const version = story("restart=stop-first", "--no-restart-after-upgrade");
    const checking = { postinst: "#!/bin/sh\nsystemctl is-active hello && exit 1\n#DEBHELPER#\n" };
    return tell(
      ["hello"],
      [
        [version(1), "enabled active v1"],
        [version(2, { scripts: checking }), "enabled active v2"],
        ["systemctl disable hello", "disabled active v2"],
        [version(1), "disabled active v1", better],
        [version(3, { scripts: FAILING, fails: true }), "disabled active v1", better],
      ],
    );
  });

  test("user=true", async () => {
    const [first, second] = await Promise.all(
      [1, 2].map((version) =>
        ours.installer(
          byDebship({
            version,
            settings: "user=true",
            units: { "hello.service": service(version, "[Install]\nWantedBy=default.target\n") },
          }),
        ),
      ),
    );
    await ours.sh(
      "useradd --create-home --uid 1500 somebody; loginctl enable-linger somebody; systemctl start user@1500",
    );
    const after = (command) => ours.sh(`${command} >/dev/null; SCOPE='--user --machine=1500@' state hello`);
    expect(await after(first)).toBe("enabled active v1");
    expect(await ours.state("hello")).toBe(GONE);
    expect(await after(second)).toBe("enabled active v2");
    await ours.sh("systemctl --global disable hello; systemctl --user --machine=1500@ stop hello");
    expect(await after(first)).toBe("disabled inactive");
    await ours.sh("systemctl --global enable hello; systemctl --user --machine=1500@ start hello");
    expect(await after("dpkg --purge hello")).toBe(GONE);
    expect(await ours.leftovers()).toBe("");
    await ours.sh("loginctl disable-linger somebody; systemctl stop user@1500");
  });
});

test("accounts and folders of sysusers.d and tmpfiles.d are there when the service starts; a purge keeps the data", async () => {
  const files = {
    "usr/lib/sysusers.d/hello.conf": '# The account\nu hello - "Greeter\'s account"\n',
    "usr/lib/tmpfiles.d/hello.conf": "d /run/hello 0750 hello hello\nd /var/lib/hello - hello\nd %L/hello - hello\n",
  };
  const needs =
    "User=hello\nCacheDirectory=hello\nExecStartPre=touch /run/hello/a /var/lib/hello/a /var/log/hello/a /var/cache/hello/a\n";
  await tell(
    ["hello"],
    [[{ version: 1, files, units: { "hello.service": service(1, needs + WANTED) } }, "enabled active v1"], PURGE],
  );
  expect(await ours.leftovers()).toBe("/var/lib/hello");
  await ours.sh("rm -r /var/lib/hello; userdel hello");
});

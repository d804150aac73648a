// A service that an earlier package brought, under a running systemd and beside debhelper's package.
import { describe, expect, test } from "vitest";
import { besideDebhelper, better, byDebhelper, byHand, FAILING, GONE, hello, PURGE } from "../kit/services.js";

const { ours, tell } = besideDebhelper();

describe("after a renaming, purging the old package leaves the new one's service alone", () => {
  const greeter = (version) =>
    hello(version, { name: "greeter", conflicts: "hello", replaces: "hello", provides: "hello" });
  const story = (first) => [
    [first, "enabled active v1"],
    [greeter(2), "enabled active v2", better],
    ["dpkg --purge hello", "enabled active v2", better],
    [greeter(3), "enabled active v3", better],
    ["dpkg --purge greeter", GONE],
  ];

  test.each([
    ["ours", () => hello(1)],
    ["debhelper's, with the unit in /lib", () => ({ deb: byDebhelper(hello(1)) })],
  ])("where that was %s", async (_, first) => {
    await tell(["hello"], story(first()));
    expect(await ours.leftovers()).toBe("");
    expect(await ours.sh("dpkg-divert --list '*hello*'")).toBe("");
  });

  test("and disabled, if it was", () =>
    tell(
      ["hello"],
      [
        [hello(1), "enabled active v1"],
        ["systemctl disable --now hello", "disabled inactive"],
        [greeter(2), "disabled inactive"],
        ["dpkg --purge hello", "disabled inactive"],
        [greeter(3), "disabled inactive", better],
      ],
    ));
});

describe("from a package of another tool", () => {
  const script = (text) => `#!/bin/sh\n${text}\n`;
  const postinst = script("systemctl daemon-reload\nsystemctl enable hello\nsystemctl restart hello");
  const STARTS = {
    debhelper: () => byDebhelper(hello(1)),
    // Its scripts are those of an older debhelper, which masks a unit on removal.
    "cargo-deb": () =>
      byDebhelper(
        hello(1, {
          scripts: { postrm: script('[ "$1" != remove ] || deb-systemd-helper mask hello.service\n#DEBHELPER#') },
        }),
      ),
    "nfpm, with scripts that call systemctl": () =>
      byHand(hello(1, { control: { postinst, prerm: script('[ "$1" != remove ] || systemctl disable --now hello') } })),
    "a hand-written prerm that disables on upgrades too, and a unit in /etc": () =>
      byHand(
        hello(1, {
          place: "etc/systemd/system",
          control: {
            postinst,
            prerm: script("systemctl disable --now hello"),
            conffiles: "/etc/systemd/system/hello.service\n",
          },
        }),
      ),
  };

  test.each(Object.keys(STARTS))("%s", async (start) => {
    const first = { deb: STARTS[start]() };
    const isHandMade = /nfpm|hand/.test(start);
    await tell(
      ["hello"],
      [
        [first, "enabled active v1"],
        [hello(3, { scripts: FAILING, fails: true }), "enabled active v1"],
        [hello(2), "enabled active v2", isHandMade],
        PURGE,
        [first, "enabled active v1"],
        ["systemctl disable --now hello", "disabled inactive"],
        [hello(2), "disabled inactive", isHandMade],
        PURGE,
        [first, "enabled active v1"],
        [
          "dpkg --remove hello",
          { "cargo-deb": "masked inactive" }[start] ?? (/hand/.test(start) ? "disabled inactive" : GONE),
        ],
        [hello(2), "enabled active v2", isHandMade],
        ...(/hand/.test(start)
          ? []
          : [
              [first, "enabled active v1"],
              [hello(2), "enabled active v2"],
            ]),
        PURGE,
      ],
    );
    expect(await ours.leftovers()).toBe("");
  });
});

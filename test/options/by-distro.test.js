// Relations that hold in only some distros.
import { expect, test } from "vitest";
import { findDistro } from "../../src/distro/distros";
import { forDistro } from "../../src/options/by-distro";

test.each([
  ["a [bookworm jammy], b [!bookworm !jammy], c", "a, c", "b, c", "a, c"],
  ["a [debian], b [ubuntu]", "a", "a", "b"],
  ["a [debian !bookworm]", "", "a", ""],
  ["a [debian:13 Ubuntu-22.04]", "", "a", "a"],
  ["a (>= ${version}) [trixie armhf i386]", "", "a (>= ${version}) [armhf i386]", ""],
  ["a [trixie] | b, c [!amd64]", "b, c [!amd64]", "a | b, c [!amd64]", "b, c [!amd64]"],
  ["a [jammy] |\nb [trixie]\n# c [bookworm]\nd", "d", "b, d", "a, d"],
])("%j in bookworm, trixie and jammy", (text, ...expected) => {
  const settled = ["bookworm", "trixie", "jammy"].map((name) => forDistro([text], findDistro(name)).join(", "));
  expect(settled).toEqual(expected);
});

test("Debian's own words for architectures are not taken for distros", () => {
  const text = "a [linux-any], b [!hurd-i386 !kfreebsd-any], c [any-amd64 x32 alpha hppa m68k sh4 ia64 arm sparc s390]";
  expect(forDistro([text], undefined)).toEqual([text]);
});

test("a misspelt distro is refused, and so is one outside any distro", () => {
  expect(() => forDistro(["a [bookwrom]"], findDistro("bookworm"))).toThrow(/Did you mean "bookworm"/);
  expect(() => forDistro(["a [jammy]"], undefined)).toThrow(/"a \[jammy\]" names a distro[^]*"build-in"/);
});

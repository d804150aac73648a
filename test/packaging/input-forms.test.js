// Input as people really write it gives the same package as the clean form, or a message that names the cause.
import { describe, expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { MAINTAINER } from "../kit/packages.js";
import { folder } from "../kit/system.js";

const CLEAN = {
  "debship.yml":
    "version: 1.10\nroot: stage\nfiles:\n  - données utiles.txt -> /etc/app/ mode=0640\npostinst: postinst\nchangelog: changelog\n",
  "stage/DEBIAN/control": `Package: app\nArchitecture: all\nMaintainer: ${MAINTAINER}\nMulti-Arch: foreign\nDescription: café\n One.\n .\n Two.\n`,
  postinst: "#!/bin/sh\nset -e\necho done\n",
  changelog: `app (1.9-1) stable; urgency=medium\n\n  * Old.\n\n -- ${MAINTAINER}  Mon, 01 Jan 2024 00:00:00 +0000\n`,
};

const cwdWith = (files) => folder({ "données utiles.txt": "x", ...files });
const built = async (files, args = [], env = {}) =>
  JSON.parse((await debship(["build", "--json", ...args], { cwd: cwdWith(files), env })).stdout);
const eachFile = (change) =>
  Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, change(text, name)]));
const only = (wanted, change) => eachFile((text, name) => (name === wanted ? change(text) : text));

const clean = await built(CLEAN);

test("an unquoted 1.10 stays 1.10", () => expect(clean.version).toBe("1.10-1"));

test.each([
  ["a byte-order mark", eachFile((text) => `\ufeff${text}`)],
  ["UTF-16", eachFile((text) => Buffer.from(`\ufeff${text}`, "utf16le"))],
  ["big-endian UTF-16", eachFile((text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16())],
  ["CRLF", eachFile((text) => text.replaceAll("\n", "\r\n"))],
  ["no last line feed", eachFile((text) => text.trimEnd())],
  [
    "trailing blanks",
    eachFile((text, name) => (name === "postinst" ? text.replace("\n", " \n") : text.replaceAll("\n", " \t\n"))),
  ],
  ["tabs in a control file", only("stage/DEBIAN/control", (text) => text.replace(/(:|\n) /g, "$1\t"))],
  [
    "field names in lower case",
    only("stage/DEBIAN/control", (text) => text.replace(/^\S+:/gm, (name) => name.toLowerCase())),
  ],
  ["accents as combining marks", only("stage/DEBIAN/control", (text) => text.normalize("NFD"))],
  ["a script with no #! line", only("postinst", () => "echo done\n")],
  ["a mode without its zero", only("debship.yml", (text) => text.replace("0640", "640"))],
  [
    "JSON",
    only(
      "debship.yml",
      () =>
        '{"version": 1.10, "root": "stage", "files": ["données utiles.txt -> /etc/app/ mode=0o640"], "postinst": "postinst", "changelog": "changelog"}',
    ),
  ],
])("%s gives the same package", async (_, files) => expect((await built(files)).sha256).toBe(clean.sha256));

test.each([
  [
    "Latin-1",
    only("stage/DEBIAN/control", (text) => Buffer.from(text, "latin1")),
    /control: line 5 is not valid UTF-8/,
  ],
  [
    "tabs in YAML",
    only("debship.yml", (text) => text.replace("  -", "\t-")),
    /debship.yml: it is not valid YAML.*[Tt]abs/,
  ],
  [
    "a misspelt key",
    only("debship.yml", (text) => `${text}dependss: foo\n`),
    /no option "dependss"[^]*Did you mean "depends"/,
  ],
  ["a no-break space in YAML", only("debship.yml", (text) => text.replace("root: ", "root:\u00a0")), /no-break space/],
  ["a key given twice", only("debship.yml", (text) => `${text}version: 2\n`), /not valid YAML.*unique/],
  ["a secret", only("debship.yml", (text) => `${text}passphrase: x\n`), /"passphrase" is a secret/],
  ["deep nesting", only("debship.yml", () => `files: ${"[".repeat(100_000)}`), /is nested deeper than the limit/],
  ["a huge config file", only("debship.yml", (text) => text + "#".repeat(2 ** 20)), /larger than the limit of 1 MiB/],
])("%s is refused with the cause", (_, files, message) =>
  expectRefusal(tryDebship(["build"], { cwd: cwdWith(files) }), message),
);

describe("precedence", () => {
  test("a variable beats the file", async () =>
    expect((await built(CLEAN, [], { DEBSHIP_VERSION: "2" })).version).toBe("2-1"));
  test("a flag beats a variable", async () =>
    expect((await built(CLEAN, ["--version", "3"], { DEBSHIP_VERSION: "2" })).version).toBe("3-1"));
  test("an empty value is not given", async () =>
    expect((await built(CLEAN, ["--version="], { DEBSHIP_VERSION: "" })).version).toBe("1.10-1"));
});

// Every decoder has a bound, and what is past it gets a plain sentence.
import { beforeAll, expect, test } from "vitest";
import { parseYaml } from "../../../src/options/yaml";
import { pngOf, times } from "../../kit/bad-input.js";
import { expectRefusal, tryDebship } from "../../kit/debship.js";
import { buildFlags, makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { catalogue, desktopFiles } from "../../kit/site.js";
import { folder } from "../../kit/system.js";

let apt;
beforeAll(async () => (apt = await folderRepository()));

const withIcon = (name, icon) => ({
  ...desktopFiles(name, name),
  [`usr/share/icons/hicolor/256x256/apps/${name}.png`]: icon,
});
const metainfo = (body) => ({ "usr/share/metainfo/a.xml": `<component><id>org.example.a</id>${body}</component>` });
const LARGE_ICON = pngOf([2048], 2048 * 8193);

test.each([
  ["interlaced", () => withIcon("a", pngOf([64], 4e6, true)), /more data than is possible for a picture of its size/],
  ["two-headers", () => withIcon("a", pngOf([64, 1000], 4001e3)), /must have one header/],
  ["many-icons", () => Object.assign(...times(6, (at) => withIcon(`a${at}`, LARGE_ICON))), /too many pixels in total/],
  ["deep-xml", () => metainfo("<a>".repeat(1e5) + "</a>".repeat(1e5)), /not well-formed XML/],
  ["wide-xml", () => metainfo("<p>a</p>".repeat(4e5)), /a.xml: .*larger than the limit of 2 MiB/],
  ["wide-desktop", () => desktopFiles("a", "A", `Categories=${"a;".repeat(15e5)}`), /larger than the limit of 2 MiB/],
])("the package %s is published, with a warning in place of what is too costly", async (name, files, message) => {
  expect((await apt.publish(await makeDeb(name, "1", { files: files() }))).stderr).toMatch(message);
  expect(await apt.names()).toContain(`${name} 1`);
});

test("a sound interlaced icon is still taken", async () => {
  // The seven passes of 64 by 64 pixels have 120 rows.
  const files = withIcon("sound", pngOf([64], 64 * 64 * 4 + 120, true));
  expect((await apt.publish(await makeDeb("sound", "1", { files }))).stderr).toBe("");
  expect(catalogue(apt.path).find(({ Package }) => Package === "sound").Icon.cached).toHaveLength(2);
});

const CARGO = '[package]\nname = "hello"\nversion = "1.0.0"\n';

test.each([
  ["many keys", "debship.yml", times(30_000, (at) => `k${at}: v\n`).join(""), /There is no option "k0"/],
  ["too many keys", "debship.yml", times(90_000, (at) => `k${at}: v\n`).join(""), /limit of 200000 keys/],
  ["a key twice", "debship.yml", "name: a\nname: b\n", /keys must be unique at line 2, column 1/],
  ["many aliases", "debship.yml", times(300, (at) => `- &a${at} v\n- *a${at}\n`).join(""), /limit of 200 aliases/],
  [
    "a large table merged again and again",
    "debship.yml",
    `a: &a\n${times(30_000, (at) => ` k${at}: v\n`).join("")}b:\n${"- <<: *a\n".repeat(90)}`,
    /too many for a file of its size/,
  ],
  ["lists in lists", "debship.yml", `${"- ".repeat(20_000)}a`, /is nested deeper/],
  ["a NUL in a path", "debship.yml", 'files: "a\\0b -> /opt/a"', /contains a NUL character/],
  ["a NUL in a key", "debship.yml", 'files:\n  "a\\0b": /opt/a', /contains a NUL character/],
  ["a long dotted key", "Cargo.toml", `${CARGO}${"a.".repeat(20_000)}a = 1`, /is nested deeper/],
  ["a long table name", "Cargo.toml", `${CARGO}[${"a.".repeat(20_000)}a]`, /is nested deeper/],
  ["a NUL in a path", "Cargo.toml", `${CARGO}readme = "a\\u0000b"`, /contains a NUL character/],
])("%s in %s gets a clear error", (_, name, text, message) =>
  expectRefusal(tryDebship(buildFlags({ config: name }), { cwd: folder({ [name]: text }) }), message),
);

test("one key in two tables, and a merge, are no key given twice", () => {
  const merged = parseYaml("a: &a {x: 1}\nb: {<<: *a, x: 2}\nc: {x: 3}").get("b");
  expect(merged).toEqual(new Map([["x", "2"]]));
});

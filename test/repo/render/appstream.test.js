import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { withFtparchive } from "../../kit/foreign.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { catalogue, desktopFiles, picture } from "../../kit/site.js";
import { contents, folder, read, sh, write } from "../../kit/system.js";

const app = (name, version, title, options) => makeDeb(name, version, { files: desktopFiles(name, title), ...options });
const titles = ({ path }, ...where) =>
  catalogue(path, ...where)
    .slice(1)
    .map(({ Name }) => Name.C);

async function icons({ path }, size = 64, suite = "stable") {
  const cwd = folder();
  await sh(["tar", "-xf", join(path, `dists/${suite}/main/dep11/icons-${size}x${size}.tar.gz`)], { cwd });
  return Object.fromEntries(Object.keys(contents(cwd)).map((name) => [name, readFileSync(join(cwd, name))]));
}

const METAINFO = `<?xml version="1.0" encoding="UTF-8"?>
<!-- A comment -->
<component type="desktop-application">
  <id>org.example.Paint</id>
  <name>Paint</name> <name xml:lang="de">Malen</name>
  <summary>Paint &#x26; draw</summary>
  <project_license>GPL-3.0-or-later</project_license>
  <developer id="org.example"><name>Example Team</name></developer>
  <description>
    <p>With <em>many</em>
      brushes:</p>
    <p xml:lang="de">Mit Pinseln:</p>
    <ul><li>round</li><li xml:lang="de">rund</li><li><![CDATA[a < b]]></li></ul>
  </description>
  <launchable type="desktop-id">paint.desktop</launchable>
  <url type="homepage">https://example.org/paint</url>
  <screenshots><screenshot type="default"><image>https://example.org/paint.png</image></screenshot></screenshots>
  <releases><release version="1.10" date="2026-01-02"/></releases>
  <content_rating type="oars-1.1"/>
</component>`;

test("metainfo and its desktop file become one entry, with the icon in each size", async () => {
  const apt = await folderRepository();
  const files = {
    ...desktopFiles("paint", "Painter", "Categories=Graphics;2DGraphics;\n"),
    "usr/share/metainfo/p.xml": METAINFO,
  };
  await apt.publish(await makeDeb("paint", "1", { architecture: "amd64", files }));
  const [header, entry, ...rest] = catalogue(apt.path);
  expect([header, rest, catalogue(apt.path, "stable", "arm64")]).toMatchObject([
    { File: "DEP-11", Origin: "apt-stable-main" },
    [],
    [],
  ]);
  expect(entry).toMatchObject({
    Type: "desktop-application",
    ID: "org.example.Paint",
    Package: "paint",
    Name: { C: "Paint", de: "Malen" },
    Summary: { C: "Paint & draw" },
    Description: {
      C: "<p>With many brushes:</p><ul><li>round</li><li>a &#60; b</li></ul>",
      de: "<p>Mit Pinseln:</p><ul><li>rund</li></ul>",
    },
    Categories: ["Graphics", "2DGraphics"],
    DeveloperName: { C: "Example Team" },
    Launchable: { "desktop-id": ["paint.desktop"] },
    Screenshots: [{ default: true, "source-image": { url: "https://example.org/paint.png" } }],
    Releases: [{ version: "1.10", "unix-timestamp": 1767312000 }],
    ContentRating: { "oars-1.1": {} },
  });
  expect(entry.Icon.cached.map(({ width }) => width)).toEqual([48, 64, 128]);
  for (const { name, width } of entry.Icon.cached) {
    const { data, height } = PNG.sync.read((await icons(apt, width))[name]);
    expect([height, ...data.subarray(-4)]).toEqual([width, 200, 30, 60, 255]);
  }
  expect(read(apt.path, "packages/paint.html")).toContain("<dd>GPL-3.0-or-later</dd>");
});

test("icons are found by path and as drawings, hidden launchers are passed over, and bad files only warn", async () => {
  const apt = await folderRepository();
  const launcher = (name, lines) => ({
    [`usr/share/applications/${name}.desktop`]: `[Desktop Entry]\nType=Application\nName=${name}\n${lines}\n`,
  });
  const files = {
    ...launcher("by-path", "Icon=/opt/app/logo.png\n[Desktop Action new]\nName=New"),
    "opt/app/logo.png": picture(32),
    ...launcher("drawn", "Icon=drawn"),
    "usr/share/icons/hicolor/scalable/apps/drawn.svg": "<svg/>",
    ...launcher("hidden", "NoDisplay=true"),
    ...launcher("torn", "Icon=torn.png"),
    "usr/share/pixmaps/torn.png": picture(64).subarray(0, 50),
    "usr/share/metainfo/bad.xml": "<component><id>a</component>",
  };
  const { stderr } = await apt.publish(await makeDeb("suite", "1", { files }));
  expect(stderr).toMatch(/bad\.xml: it is not well-formed[^]*icon of torn\.desktop: it is a damaged PNG/);
  expect(titles(apt)).toEqual(["by-path", "drawn", "torn"]);
  expect(
    Object.keys(await icons(apt))
      .map((name) => name.slice(-3))
      .sort(),
  ).toEqual(["png", "svg"]);
});

test("the catalogue follows the newest version through promotion and removal, with no package in the pool", async () => {
  const apt = await folderRepository();
  await apt.publish(await Promise.all([app("pad", "1", "Old"), app("pad", "2", "New"), app("beta", "1~b", "Beta")]));
  rmSync(join(apt.path, "pool"), { recursive: true });
  expect([titles(apt), titles(apt, "testing", "arm64")]).toEqual([["New"], ["Beta"]]);
  await apt.run(["promote", "beta", "--from", "testing", "--to", "stable"]);
  await apt.run(["remove", "pad (= 2)", "--suite", "stable"]);
  expect(titles(apt)).toEqual(["Beta", "Old"]);
  expect(Object.keys(await icons(apt))).toEqual(
    catalogue(apt.path)
      .slice(1)
      .map(({ Icon }) => Icon.cached[1].name),
  );
  await apt.run(["remove", "*", "--suite", "stable"]);
  expect(read(apt.path, "dists/stable/Release")).not.toContain("dep11");
});

test("the data of a tree that is taken over stays, beside ours and after it", async () => {
  const apt = await folderRepository();
  const dep11 = write(join(apt.path, "dists/stable/main/dep11"), {
    "Components-amd64.yml":
      "---\nFile: DEP-11\nVersion: '0.12'\nOrigin: theirs\n---\nID: old.desktop\nPackage: old\nName:\n  C: Theirs\n",
    "old_old.png": picture(64),
  });
  await sh(
    "xz -k *.yml; tar -czf icons-64x64.tar.gz --remove-files *.png; cp icons-64x64.tar.gz icons-64x64@2.tar.gz",
    { cwd: dep11 },
  );
  await withFtparchive(apt.path, apt.key, [await makeDeb("old")]);
  await apt.publish(await app("pad", "1", "Ours"));
  expect([catalogue(apt.path)[0].Origin, titles(apt)]).toEqual(["theirs", ["Theirs", "Ours"]]);
  expect(Object.keys(await icons(apt))).toEqual(["old_old.png", expect.stringMatching(/^pad_/)]);
  await apt.run(["remove", "pad", "--suite", "stable"]);
  expect([titles(apt), Object.keys(await icons(apt))]).toEqual([["Theirs"], ["old_old.png"]]);
  expect(read(apt.path, "dists/stable/Release")).toContain("icons-64x64@2.tar.gz");
  expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
});

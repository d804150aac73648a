// The pages, in a real browser.
import axe from "axe-core";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { startBrowser } from "../../kit/browser.js";
import { makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { catalogue, debWithChanges, desktopFiles, feedEntries, snippets } from "../../kit/site.js";
import { read, sh, write } from "../../kit/system.js";

const HOSTILE = `</title></pre><script>alert(1)</script><img src=x onerror=alert(2)> ]]> --> &amp; "'; $(reboot) \`reboot\` {{ 7*7 }}: [x`;
const FIELDS = ["Maintainer", "Section", "License", "Origin", "Bugs", "Tag"];
const PAGES = ["", "packages/greeter.html", "packages/hostile.html"];

let open, apt;
beforeAll(async () => {
  [open, apt] = await Promise.all([startBrowser(), folderRepository({ key: await makeKey(["--expires", "2y"]) })]);
  const fields = {
    Description: "greet the world\n It says hello\n in many ways:\n  * loudly\n  * softly",
    Homepage: "https://example.org/greeter",
    Depends: "libc6 (>= 2.34), dash | bash",
  };
  const files = { "usr/share/doc/greeter/copyright": "Format: x\n\nFiles: *\nCopyright: none\nLicense: MIT\n" };
  const escaped = HOSTILE.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const debs = [
    debWithChanges("greeter", "1.0+b-1", "Wave too.", { architecture: "amd64", fields, files }),
    debWithChanges("greeter", "1.0+b-1", "Wave too.", { architecture: "arm64", fields, files }),
    debWithChanges("greeter", "0.9-1", "Start.", { architecture: "amd64" }),
    debWithChanges("hostile", "2~rc1", `${HOSTILE}\x1b[2J\x00`, {
      fields: {
        ...Object.fromEntries(FIELDS.map((field) => [field, HOSTILE])),
        Description: `${HOSTILE}\n ${HOSTILE}\x01\uffff`,
        Homepage: "javascript:alert(3)//https://example.org",
      },
      files: {
        ...desktopFiles("hostile", HOSTILE, `Keywords=\x7f\x85---\n`),
        "usr/share/metainfo/a.xml": `<component><id>org.example.a</id><name>${escaped}</name><description><p>${escaped}</p></description><url type="homepage">javascript:x</url></component>`,
      },
    }),
  ];
  await apt.publish(await Promise.all(debs), ["--url", apt.url, "--origin", HOSTILE]);
});

describe("without JavaScript", () => {
  let tab;
  beforeAll(async () => (tab = await open("about:blank", { javaScriptEnabled: false })));
  const plainly = (path) => tab.goto(`${apt.url}/${path}`).then(() => tab);

  test("the front page leads with the line, and shows the packages, the suites and the key", async () => {
    const page = await plainly("");
    expect(await page.innerText("pre")).toBe(`curl -fsSL ${apt.url}/install.sh | sh`);
    const text = await page.innerText("body");
    expect(text).toMatch(
      new RegExp(`Fingerprint\\s+${apt.key.fingerprint.match(/.{4}/g).join(" ")}\\s+expires \\d{4}-`),
    );
    expect(text).toMatch(/stable source file\s+amd64, arm64[^]*testing source file\s+amd64, arm64/);
    expect(await page.textContent("article:has(a:text-is('greeter'))")).toMatch(
      /1\.0\+b-1 greet the world amd64 [\d.]+ \w*B arm64/,
    );
    expect(text).toMatch(/Version\s+1\.0\+b-1\s+Released\s+\d{4}-\d\d-\d\d\s+Architectures\s+amd64, arm64/i);
    const releases = (await page.locator(".releases li").allTextContents()).map((item) =>
      item.replace(/ \d{4}\S+/, ""),
    );
    expect(releases.sort()).toEqual(["greeter 0.9-1", "greeter 1.0+b-1", "hostile 2~rc1 in testing"]);
    expect(await page.isVisible("#filter")).toBe(false);
  });

  test("a package's page has all that is known of it", async () => {
    const page = await plainly("packages/greeter.html");
    const text = (await page.innerText("main")).replace(/\s+/g, " ");
    for (const fact of [
      `curl -fsSL ${apt.url}/install.sh | sh -s -- greeter`,
      "It says hello in many ways: loudly softly",
      "Changes 1.0+b-1 Wave too. Changelog of 1.0+b-1 0.9-1 Start.",
      "Homepage example.org/greeter Licence MIT",
      "Depends libc6 (>= 2.34) dash | bash",
      `[![greeter on apt](${apt.url}/badges/greeter.svg)](${apt.url}/packages/greeter.html)`,
    ])
      expect(text).toContain(fact);
    expect(text).toMatch(/1\.0\+b-1 stable \d{4}-\d\d-\d\d amd64 [\d.]+ \w*B arm64 [\d.]+ \w*B 0\.9-1 stable/);
    expect(snippets(apt.path, "packages/hostile.html")[0]).toMatch(/sh -s -- --suite testing hostile$/);
  });

  test.each(PAGES)("every link of /%s works, or is the homepage", async (path) => {
    const links = await Promise.all(
      (await (await plainly(path)).locator("[href]:not([rel=icon])").all()).map((each) => each.getAttribute("href")),
    );
    expect(links.length).toBeGreaterThan(6);
    for (const link of links.filter((each) => each !== "https://example.org/greeter")) {
      const address = new URL(link, `${apt.url}/${path}`);
      expect(address.origin).toBe(apt.url);
      expect((await fetch(address)).status, link).toBe(200);
    }
  });
});

test.each([
  ["a phone, dark", 320, "dark", "rgb(12, 15, 26)"],
  ["a desktop, light", 1280, "light", "rgb(246, 247, 251)"],
])("on %s, the pages fit, pass axe, and neither log nor load anything", async (_, width, colorScheme, paper) => {
  const page = await open("about:blank", { viewport: { width, height: 700 }, colorScheme });
  for (const path of PAGES) {
    await page.goto(`${apt.url}/${path}`);
    await page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))");
    expect(await page.evaluate("document.documentElement.scrollWidth"), path).toBeLessThanOrEqual(width);
    const broken = "[...document.querySelectorAll('tbody .tag')].filter((tag) => tag.offsetHeight > 30).length";
    expect(await page.evaluate(broken), path).toBe(0);
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(paper);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${path} ${id} ${nodes[0].html}`)).toEqual([]);
    expect(page.problems).toEqual([]);
  }
});

test("the keyboard copies the line, searches, and opens a package", async () => {
  const page = await open(apt.url, { permissions: ["clipboard-read", "clipboard-write"] });
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.evaluate(`document.activeElement.matches("${selector}")`)); presses++) {
      expect(presses).toBeLessThan(10);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("button");
  await page.keyboard.press("Enter");
  await expect
    .poll(() => page.evaluate("navigator.clipboard.readText()"), { timeout: 60_000 })
    .toBe(`${await page.textContent("pre")}\n`);
  await tabTo("#filter");
  await page.keyboard.type("ARM64 gree");
  expect(await page.locator("article:visible h3").allTextContents()).toEqual(["greeter"]);
  expect(await page.textContent("[role=status]")).toBe("1 package matches.");
  await tabTo("article a");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/packages/greeter.html");
});

test("a package whose every field holds markup and shell syntax changes nothing but text", async () => {
  const page = await open(`${apt.url}/packages/hostile.html`);
  expect(await page.title()).toBe(`hostile 2~rc1: ${HOSTILE}`);
  expect(await page.locator(".lead, .change li, .side dd").allTextContents()).toEqual([
    HOSTILE,
    `${HOSTILE}[2J`,
    "javascript:alert(3)//https://example.org",
    ...Array(3).fill(HOSTILE),
  ]);
  expect([await page.locator("script").count(), await page.locator("img").count(), page.problems]).toEqual([1, 0, []]);
  for (const [path, type] of [
    ["feed.xml", "text/xml"],
    ["badges/hostile.svg", "image/svg+xml"],
  ]) {
    const parsed = `new DOMParser().parseFromString(${JSON.stringify(read(apt.path, path))}, "${type}")`;
    expect(await page.evaluate(`${parsed}.querySelectorAll("parsererror, script, img").length`), path).toBe(0);
  }
  expect(feedEntries(apt.path).find(({ title }) => title === "hostile 2~rc1").summary).toBe(HOSTILE);
  expect(read(apt.path, "changelogs/main/h/hostile/hostile_2~rc1.txt")).not.toMatch(/[^\P{Cc}\n]/u);

  const [, described, launched] = catalogue(apt.path, "testing");
  expect([described.Name.C, launched.Name.C, launched.Keywords.C]).toEqual([HOSTILE, HOSTILE, ["---"]]);
  expect(JSON.stringify([described.Url, described.Description, launched.Description])).not.toMatch(
    /<script|javascript/,
  );
  expect([read(apt.path, "install.sh"), ...snippets(apt.path)].join()).not.toMatch(/\$\(reboot|`|<script|\{\{ 7/);
  await sh(["shellcheck", "--shell=sh", join(apt.path, "install.sh")]);
});

test("the forms for Docker, Ansible and extrepo name the files that are published", () => {
  const form = (start) => snippets(apt.path).find((text) => text.startsWith(start));
  expect(form("ADD")).toBe(`ADD ${apt.url}/install.sh /tmp/install.sh\nRUN sh /tmp/install.sh`);
  expect(parse(form("- name"))).toMatchObject([
    { "ansible.builtin.get_url": { url: `${apt.url}/install.sh`, dest: "/root/apt-install.sh" } },
    { "ansible.builtin.command": { argv: ["sh", "/root/apt-install.sh"] } },
  ]);
  expect(parse(form("---")).apt).toMatchObject({
    source: { Types: "deb", URIs: apt.url, Suites: "stable", Components: "main" },
    suites: expect.arrayContaining(["bookworm", "trixie"]),
    "gpg-key": read(apt.path, "key.asc"),
  });
});

test("with 10,000 packages, only those in view are laid out, and the search finds the last", async () => {
  const large = await folderRepository();
  const entry = (at) =>
    `Package: tool${at}\nSource: tools\nVersion: 1\nArchitecture: amd64\nFilename: pool/${at}.deb\nSize: 1\nSHA256: ${"0".repeat(64)}\nDescription: number ${at}\n\n`;
  write(large.path, {
    "dists/stable/main/binary-amd64/Packages": Array.from({ length: 10_000 }, (_, at) => entry(at)).join(""),
  });
  await large.run(["refresh", "--adopt"]);
  const page = await open(large.url);
  expect(await page.textContent("dl")).toMatch(/Packages\s*10,000.*Architectures\s*amd64Key/);
  expect(await page.evaluate("document.querySelector('#remove').offsetTop")).toBeLessThan(2000);
  expect(
    await page.evaluate(
      "[...document.querySelectorAll('article')].filter((item) => item.checkVisibility({ contentVisibilityAuto: true })).length",
    ),
  ).toBeLessThan(200);
  await page.fill("#filter", "tool9999");
  await page.click("article:not([hidden]) h3 a");
  await page.waitForURL("**/packages/tool9999.html");
  expect(await page.textContent(".lead")).toBe("number 9999");
});

import { beforeAll, expect, test } from "vitest";
import { startBrowser } from "../../kit/browser.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { cleanRoot, RELEASES } from "../../kit/root.js";
import { write } from "../../kit/system.js";

const HOSTILE = '<script>alert(1)</script> <img src=x onerror=alert(2)> & "more"';

let open, apt;
beforeAll(async () => {
  [open, apt] = await Promise.all([startBrowser(), folderRepository({ key: await makeKey(["--expires", "2y"]) })]);
  const debs = [
    makeDeb("greeter", "1.0+b-1", { architecture: "amd64" }),
    makeDeb("greeter", "1.0+b-1", { architecture: "arm64" }),
    makeDeb("hostile", "2~rc1", { fields: { Description: HOSTILE } }),
  ];
  await apt.publish(await Promise.all(debs), ["--url", apt.url]);
});

test("without JavaScript it shows the key, the suites and every package, with links that work", async () => {
  const page = await open(apt.url, { javaScriptEnabled: false });
  const text = await page.innerText("body");
  expect(text).toMatch(new RegExp(`${apt.key.fingerprint} expires \\d{4}-`));
  expect(text).toMatch(/stable amd64, arm64[^]*testing amd64, arm64/);
  expect(await page.textContent("article:has(h3:text-is('greeter'))")).toMatch(
    /1\.0\+b-1 stable amd64 \d+ B arm64 \d+ B/,
  );
  expect(await page.isVisible("#filter")).toBe(false);
  const links = await Promise.all((await page.locator("a").all()).map((link) => link.getAttribute("href")));
  expect(links.length).toBeGreaterThan(5);
  for (const link of links) expect((await fetch(new URL(link, apt.url))).status, link).toBe(200);
});

test("package text stays text, nothing else is loaded, and the filter and the copy button work", async () => {
  const page = await open(apt.url, { permissions: ["clipboard-read", "clipboard-write"] });
  expect(await page.textContent("article:has(h3:text-is('hostile')) p")).toBe(HOSTILE);
  await page.fill("#filter", "ARM64 gree");
  expect(await page.locator("article:visible h3").allTextContents()).toEqual(["greeter"]);
  await page.click("button:visible");
  await page.waitForSelector("text=Copied");
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe(`${await page.textContent("pre")}\n`);
  expect(page.problems).toEqual([]);
});

test("it fits a phone, and follows dark mode", async () => {
  const page = await open(apt.url, { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(340);
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(19, 22, 28)");
});

test("with 10,000 entries, only those in view are laid out, and the filter finds the last", async () => {
  const large = await folderRepository();
  const entry = (at) =>
    `Package: tool${at}\nVersion: 1\nArchitecture: amd64\nFilename: pool/${at}.deb\nSize: 1\nSHA256: ${"0".repeat(64)}\nDescription: number ${at}\n\n`;
  write(large.path, {
    "dists/stable/main/binary-amd64/Packages": Array.from({ length: 10_000 }, (_, at) => entry(at)).join(""),
  });
  await large.run(["refresh", "--adopt"]);
  const page = await open(large.url);
  expect(
    await page.evaluate(
      "[...document.querySelectorAll('article')].filter((item) => item.checkVisibility({ contentVisibilityAuto: true })).length",
    ),
  ).toBeLessThan(200);
  await page.fill("#filter", "tool9999");
  expect(
    await page.evaluate("[...document.querySelectorAll('article:not([hidden]) h3')].map((name) => name.textContent)"),
  ).toEqual(["tool9999"]);
});

test.each(RELEASES)(
  "its install lines, run as they are on a clean %s, install with no warning from apt",
  async (_, release) => {
    const [lines, root] = [await (await open(apt.url)).innerText("pre"), await cleanRoot(release, { online: true })];
    expect(await root.sh(lines)).not.toMatch(/^(W|E|N|Warning|Error|Notice): (?!Can not write log)/m);
    expect(await root.sh("cat /usr/share/greeter/version /etc/apt/sources.list.d/apt-stable.sources")).toMatch(
      /^1\.0\+b-1[^]*\nSigned-By: \/usr\/share\/keyrings\/apt-archive-keyring.gpg$/,
    );
    expect(await root.sh("dpkg --verify apt-archive-keyring; apt-get update")).not.toMatch(/^[WEN?]/m);
  },
);

// What the pages' script does, in each browser. With DEBSHIP_TEST_SCREENSHOTS=FOLDER it leaves pictures there.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BROWSERS, overPlainHttp, startBrowser } from "../../kit/browser.js";
import { quickDeb } from "../../kit/quick-debs.js";
import { folderRepository } from "../../kit/repository.js";

const LONG_VERSION = "1.0.0+really.a.very.long.version.012345678901234-1";
const SUFFIXES = ["~deb12", "~deb13", "~ubuntu24.04"];
const OTHERS = Array.from({ length: 14 }, (_, at) => `tool${at}`);

let apt;
beforeAll(async () => {
  apt = await folderRepository({ args: ["--keyring-name", "example-hello"] });
  const builds = SUFFIXES.flatMap((suffix) => [
    ...["1.0-1", "1.1-1", "2.0~rc1-1"].map((version) => quickDeb("hello", version + suffix, { architecture: "amd64" })),
    quickDeb("wordy", LONG_VERSION + suffix),
  ]);
  const others = ["bell", ...OTHERS].map((name) => quickDeb(name, "1-1~deb12"));
  await apt.publish(await Promise.all([...builds, ...others]), ["--url", apt.url, "--suite", "by-release"]);
});

describe.each(Object.keys(BROWSERS))("%s", (name) => {
  let open;
  // vitest would call a function that this hook returns.
  beforeAll(async () => {
    open = await startBrowser(name);
  });
  afterAll(() => open.close());

  const eventually = (page, expression) => expect.poll(() => page.evaluate(expression), { timeout: 120_000 });
  const SEARCH = `[location.search, document.querySelector("#filter")?.value,
    [...document.querySelectorAll("article:not([hidden]) h3")].map((each) => each.textContent).join(" ")]`;
  const visibleFiles = (scope) =>
    `[...document.querySelectorAll("${scope} .file")].filter((link) => link.offsetParent).map((link) => link.parentNode.firstChild.textContent + " " + decodeURIComponent(link.href).split("_")[1])`;

  async function photograph(page, subject) {
    const folder = process.env.DEBSHIP_TEST_SCREENSHOTS;
    if (folder)
      await page.screenshot({ path: join(folder, `${name.replace(/\W+/g, "-")}-${subject}.png`), fullPage: true });
  }

  test("the search is in the address, and is kept after a reload, the Packages link and Back", async () => {
    const page = await open(`${apt.url}/`);
    await page.fill("#filter", "bel");
    const found = ["?q=bel", "bel", "bell"];
    await eventually(page, SEARCH).toEqual(found);
    await page.reload();
    await eventually(page, SEARCH).toEqual(found);
    await page.click("nav >> text=Setup");
    await page.click("nav >> text=Packages");
    await eventually(page, SEARCH).toEqual(found);

    // This entry of the history gets another search than the one before it.
    await page.fill("#filter", "tool13");
    await page.evaluate("history.back()");
    await eventually(page, SEARCH).toEqual(found);

    await page.click("article:not([hidden]) h3 a");
    await page.waitForURL("**/packages/bell.html");
    await page.click("nav >> text=Packages");
    await eventually(page, SEARCH).toEqual(found);

    await page.evaluate("window.isSamePage = true");
    await page.click("article:not([hidden]) h3 a");
    await page.waitForURL("**/packages/bell.html");
    await page.evaluate("history.back()");
    await eventually(page, SEARCH).toEqual(found);
    if (name.startsWith("Chromium"))
      expect(await page.evaluate("window.isSamePage === true")).toBe(name !== "Chromium");
  });

  test("the search finds prereleases and architectures, and not the text of buttons", async () => {
    const page = await open(`${apt.url}/?q=b`);
    await eventually(page, SEARCH).toEqual(["?q=b", "b", "bell"]);
    for (const words of ["rc1", "testing", "amd64"]) {
      await page.fill("#filter", words);
      await eventually(page, SEARCH).toEqual([`?q=${words}`, words, "hello"]);
    }
  });

  test("each download names its distro; the visitor chooses theirs once; a prerelease's link leads to its line", async () => {
    const page = await open(`${apt.url}/?q=hello+amd64`, { viewport: { width: 1200, height: 800 } });
    await page.locator("#filter").scrollIntoViewIfNeeded();
    await eventually(page, visibleFiles("article")).toEqual([
      "Debian 12 1.1-1~deb12",
      "Debian 13 1.1-1~deb13",
      "Ubuntu 24.04 1.1-1~ubuntu24.04",
    ]);
    await photograph(page, "front");
    await page.selectOption("#distro", { label: "Ubuntu 24.04" });
    await eventually(page, visibleFiles("article")).toEqual(["Ubuntu 24.04 1.1-1~ubuntu24.04"]);
    await page.fill("#filter", "bell");
    const notice = "getComputedStyle(document.querySelector('article:not([hidden]) .files'), '::after').content";
    await eventually(page, notice).toContain("No download for this distro");
    await page.fill("#filter", "hello amd64");
    await eventually(page, notice).toBe("none");
    await page.click("article:not([hidden]) a.tag");
    await page.waitForURL("**/packages/hello.html#*");
    const versions = ["2.0~rc1-1", "1.1-1", "1.0-1"];
    await eventually(page, visibleFiles("table")).toEqual(versions.map((each) => `Ubuntu 24.04 ${each}~ubuntu24.04`));
    await eventually(page, "document.querySelector(':target[open] pre')?.textContent").toBe(
      `curl -fsSL ${apt.url}/install.sh | sh -s -- --suite testing hello`,
    );
    await photograph(page, "package");
  });

  test("over plain http, a line is copied; the fingerprint is near the top, and the browser's search finds it", async () => {
    const page = await open(overPlainHttp(apt.url));
    expect(await page.evaluate("isSecureContext")).toBe(false);
    await page.click("text=Follow testing");
    await page.click("[data-label='Follow testing'] button");
    await page.click("#filter");
    await page.keyboard.press("Control+v");
    await eventually(page, "document.querySelector('#filter').value.trim()").toBe(
      `curl -fsSL ${apt.url}/install.sh | sh -s -- --suite testing`,
    );

    const { fingerprint } = apt.key;
    for (const text of ["fingerprint", fingerprint, fingerprint.match(/.{4}/g).join(" ")])
      expect(await page.evaluate(`find("${text}", false, false, true)`), text).toBe(true);
    await page.focus(".brand");
    for (let presses = 0; (await page.evaluate("document.activeElement.textContent")) !== fingerprint; presses++) {
      expect(presses).toBeLessThan(15);
      await page.keyboard.press("Tab");
    }
  });

  test("on a phone, nothing scrolls sideways, and a finger can hit each button", async () => {
    const page = await open("about:blank", { viewport: { width: 320, height: 700 } });
    for (const [subject, path] of Object.entries({
      front: "?q=wordy",
      package: "packages/wordy.html",
      versions: "packages/hello.html",
    })) {
      await page.goto(`${apt.url}/${path}`);
      await photograph(page, `phone-${subject}`);
      await page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))");
      const { scrollWidth, clientWidth } = await page.evaluate(
        "(({ scrollWidth, clientWidth }) => ({ scrollWidth, clientWidth }))(document.documentElement)",
      );
      expect(scrollWidth, path).toBeLessThanOrEqual(clientWidth);
      const heights = await page.evaluate(
        "[...document.querySelectorAll('button, select, summary, .file, nav a')].filter((each) => each.offsetParent).map((each) => each.offsetHeight)",
      );
      expect(Math.min(...heights), path).toBeGreaterThanOrEqual(44);
      const menuRows = "new Set([...document.querySelectorAll('nav a:not(.brand)')].map((a) => a.offsetTop)).size";
      expect(await page.evaluate(menuRows), path).toBe(1);
    }
  });
});

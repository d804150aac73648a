import { chromium } from "playwright-core";
import { onCleanUp, sh } from "./system.js";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Gives a function that opens an address in a new browser context with the given settings. */
export async function startBrowser() {
  const browser = await chromium.launch({
    executablePath: await sh("command -v google-chrome || command -v chromium"),
    args: QUIET,
  });
  onCleanUp(() => browser.close());
  return async (url, settings) => {
    const page = await (await browser.newContext(settings)).newPage();
    page.setDefaultTimeout(120_000);
    page.problems = [];
    page
      .on("console", (message) => page.problems.push(message.text()))
      .on("pageerror", (error) => page.problems.push(error.message))
      .on("dialog", () => page.problems.push("dialog"));
    page.on("request", (request) => request.isNavigationRequest() || page.problems.push(request.url()));
    await page.goto(url);
    return page;
  };
}

import { createServer, request } from "node:http";
import { chromium, firefox } from "playwright-core";
import { folder, listen, onCleanUp, sh } from "./system.js";

const QUIET_CHROMIUM = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const QUIET_FIREFOX = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "dom.security.https_first": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

const PLAIN_HOST = "apt.example.org";

/** Browsers trust loopback as they do https. Under this name, they treat the same server as plain http. */
export const overPlainHttp = (url) => url.replace("127.0.0.1", PLAIN_HOST);

/** Whatever is not for loopback goes here, and no further. */
function startProxy() {
  return listen(
    createServer((asked, answer) => {
      const { hostname, port, pathname, search } = new URL(asked.url);
      if (![PLAIN_HOST, "127.0.0.1"].includes(hostname) || !port) return answer.writeHead(403).end();
      const relay = (got) => got.pipe(answer.writeHead(got.statusCode, got.headers));
      request({ host: "127.0.0.1", port, path: pathname + search }, relay).end();
    }),
  );
}

async function launchChromium(proxy, ignoreDefaultArgs) {
  const executablePath = await sh("command -v google-chrome || command -v chromium");
  return chromium.launch({ executablePath, args: [...QUIET_CHROMIUM, `--proxy-server=${proxy}`], ignoreDefaultArgs });
}

/**
 * Playwright sets the colour scheme of every new context with a command that Firefox ESR does not know, and has no
 * setting to skip that. No test sets a colour scheme in Firefox, so the command is dropped.
 */
function skipColourScheme(browser) {
  const session = browser._connection.toImpl(browser)._browserSession;
  const send = session.send.bind(session);
  session.send = async (command, ...rest) =>
    command === "emulation.setMediaFeaturesOverride" ? {} : send(command, ...rest);
}

/** An ordinary Firefox, which Playwright drives through WebDriver BiDi. */
async function launchFirefox(proxy) {
  const port = Number(new URL(proxy).port);
  const throughProxy = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
  };
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: await sh("command -v firefox-esr || command -v firefox"),
    firefoxUserPrefs: { ...QUIET_FIREFOX, ...throughProxy },
    env: { PATH: process.env.PATH, HOME: folder() },
    timeout: 600_000,
  });
  skipColourScheme(browser);
  return browser;
}

/** Playwright turns the back/forward cache off unless it is told not to. */
export const BROWSERS = {
  Chromium: (proxy) => launchChromium(proxy),
  "Chromium with its back/forward cache": (proxy) => launchChromium(proxy, ["--disable-back-forward-cache"]),
  Firefox: launchFirefox,
};

/** Gives a function that opens an address in a new browser context with the given settings. It has `close`. */
export async function startBrowser(name = "Chromium") {
  const browser = await BROWSERS[name](await startProxy());
  const close = () => browser.close();
  onCleanUp(close);
  const open = async (url, settings) => {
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
  return Object.assign(open, { close });
}

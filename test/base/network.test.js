// Proxies, and servers that fall silent.
import { createServer, request as forward } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { proxyFor } from "../../src/base/proxy";
import { expectRefusal, tryDebship } from "../kit/debship.js";
import { startGitHub } from "../kit/github/index.js";
import { makeDeb } from "../kit/packages.js";
import { folderRepository, repositoryAt } from "../kit/repository.js";
import { startS3 } from "../kit/s3.js";
import { folder, listen, read, sh } from "../kit/system.js";

const CLEARED = { http_proxy: "", https_proxy: "", no_proxy: "", HTTP_PROXY: "", HTTPS_PROXY: "", NO_PROXY: "" };
const CREDENTIALS = "user:pass%40word-of-the-proxy";

const passOn = (request, response, url) =>
  request.pipe(
    forward(url, { method: request.method, headers: request.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ),
  );

/** Like Squid as it comes, it wants a password, and tunnels only to the one port that serves TLS. */
async function startProxy(tlsPort) {
  const seen = [];
  const admits = ({ method, url, headers }) =>
    headers["proxy-authorization"] === `Basic ${btoa(decodeURIComponent(CREDENTIALS))}` &&
    seen.push(`${method} ${url}`);
  const server = createServer((request, response) => {
    if (admits(request) && request.url.startsWith("http://127.0.0.1:")) return passOn(request, response, request.url);
    response.writeHead(407, { "proxy-authenticate": 'Basic realm="proxy"' }).end();
  }).on("connect", (request, socket) => {
    socket.on("error", () => {});
    if (!admits(request) || request.url !== `127.0.0.1:${tlsPort}`) return socket.end("HTTP/1.1 407 No\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(connect(tlsPort, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  const url = await listen(server);
  return { seen, url, login: url.replace("//", `//${CREDENTIALS}@`) };
}

let apt, deb;
beforeAll(async () => {
  [apt, deb] = await Promise.all([folderRepository(), makeDeb("tool")]);
  await apt.publish(deb);
});

const verify = (url, env, node) =>
  tryDebship(["verify", url, "--key", apt.key.public, "--suite", "stable"], { env: { ...CLEARED, ...env }, node });

describe("a proxy", () => {
  test.each([20, 24])("carries downloads, unless no_proxy names the server (Node %s)", async (node) => {
    const { seen, login } = await startProxy();
    expect((await verify(apt.url, { http_proxy: login, no_proxy: "example.org, 127.0.0.1" }, node)).code).toBe(0);
    expect(seen).toEqual([]);
    expect((await verify(apt.url, { HTTP_PROXY: login }, node)).code).toBe(0);
    expect(seen).toContain(`GET ${apt.url}/dists/stable/InRelease`);
  });

  test("tunnels HTTPS, and a wrong password is named and not shown", async () => {
    const cwd = folder();
    await sh(
      "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1",
      { cwd },
    );
    const tls = createTlsServer({ key: read(cwd, "key"), cert: read(cwd, "cert") }, (request, response) =>
      passOn(request, response, apt.url + request.url),
    );
    const url = (await listen(tls)).replace("http", "https");
    const { seen, login } = await startProxy(Number(new URL(url).port));
    const result = await verify(url, { https_proxy: login, NODE_EXTRA_CA_CERTS: join(cwd, "cert") });
    expect([result.code, result.stderr, seen[0]]).toEqual([0, "", `CONNECT ${new URL(url).host}`]);
    const wrong = login.replace("pass", "wrong");
    for (const address of [url, apt.url]) {
      const { output } = await verify(address, { https_proxy: wrong, http_proxy: wrong });
      expect(output).toMatch(/through the proxy http:\/\/127[^]*Check the user and password/);
      expect(output).not.toMatch(/word-of-the-proxy|Trying again/);
    }
  });

  test("carries the API, asset uploads and S3", async () => {
    const [{ seen, login }, github, s3] = await Promise.all([startProxy(), startGitHub(), startS3()]);
    const env = { ...CLEARED, http_proxy: login };
    await (await repositoryAt(await github.location())).publish(deb, ["--pool", "releases"], env);
    await (await repositoryAt(await s3.location())).publish(deb, [], env);
    for (const request of [/^GET .*\/pages$/m, /^POST .*\/assets\?name=tool/m, /^PUT .*\/bucket0\/apt\/pool\//m])
      expect(seen.join("\n")).toMatch(request);
  });

  test.each([
    ["*", "https://apt.example.org", false],
    ["example.org", "https://apt.example.org", false],
    [".example.org", "https://example.org", false],
    ["*.EXAMPLE.org", "https://apt.example.org.", false],
    ["example.org", "https://notexample.org", true],
    ["example.org:443", "https://example.org", false],
    ["example.org:8443", "https://example.org", true],
    ["other.example 192.0.2.0/24", "https://192.0.2.7:9000", false],
    ["192.0.2.0/30,2.7,192.0.2.0/99", "https://192.0.2.7", true],
    ["::1", "https://[::1]:9000", false],
    ["[::1]:9000", "https://[::1]:9000", false],
  ])("with no_proxy=%s, is chosen for %s: %s", (list, url, isChosen) => {
    for (const [name, value] of Object.entries({ ...CLEARED, https_proxy: "proxy.example.org:3128", NO_PROXY: list }))
      vi.stubEnv(name, value);
    const origin = proxyFor(new URL(url))?.origin;
    vi.unstubAllEnvs();
    expect(origin).toBe(isChosen ? "http://proxy.example.org:3128" : undefined);
  });

  test("that is no HTTP proxy is refused", async () => {
    const { output } = await verify(apt.url, { http_proxy: (await startProxy()).url.replace("http", "socks5") });
    expect(output).toMatch(/http_proxy is not the URL of an HTTP proxy/);
  });
});

describe("a silent server", () => {
  const IMPATIENT = { ...CLEARED, DEBSHIP_NETWORK_TIMEOUT: "1" };
  const mute = () => listen(createServer(() => {}).on("connect", (_, socket) => socket.on("error", () => {}).resume()));
  const halfway = () =>
    listen(createServer((_, response) => response.writeHead(200, { "content-type": "application/json" }).write("[")));
  const expectGivingUp = async (running) => {
    const { output } = await expectRefusal(running, /error: .*timed out after 1 s with no data/);
    return output.match(/Trying again/g).length;
  };

  test.concurrent("is given up on: before its answer, in the middle of it, and as a proxy", async () => {
    const url = await mute();
    await Promise.all([
      expectGivingUp(verify(url, IMPATIENT)),
      expectGivingUp(verify(await halfway(), IMPATIENT)),
      expectGivingUp(verify(url.replace("http", "https"), { ...IMPATIENT, https_proxy: url })),
    ]);
  });

  test.concurrent("as a bucket gets three tries, not three for each try of the transaction", async () => {
    const env = { AWS_ENDPOINT_URL: await mute(), AWS_ACCESS_KEY_ID: "test", AWS_SECRET_ACCESS_KEY: "secret" };
    const bucket = await repositoryAt({ repository: "s3://bucket", env });
    expect(await expectGivingUp(bucket.attempt(["publish", deb], IMPATIENT))).toBe(2);
  });

  test.concurrent("as GitHub's API is not taken to have given an empty answer", async () => {
    const repository = await repositoryAt(await (await startGitHub()).location());
    const env = { ...IMPATIENT, GITHUB_API_URL: await halfway() };
    await expectGivingUp(repository.attempt(["publish", deb, "--pool", "releases"], env));
  });
});

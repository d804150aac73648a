import { createServer, request as forward } from "node:http";
import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { startS3 } from "../kit/s3.js";
import { listen } from "../kit/system.js";

let s3;
beforeAll(async () => (s3 = await startS3()));

/** A repository reached through a proxy that records requests, and whose `meddle` may change or answer them. */
async function watched(meddle = () => false) {
  const requests = [];
  const proxy = createServer((request, response) => {
    requests.push(request);
    if (meddle(request, response)) return;
    const passOn = (answer) =>
      request.losesAnswer
        ? request.socket.destroy()
        : answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(forward(s3.endpoint + request.url, { method: request.method, headers: request.headers }, passOn));
  });
  const location = await s3.location();
  Object.assign(location.env, {
    AWS_ENDPOINT_URL: await listen(proxy),
    AWS_REGION: "eu-north-1",
    AWS_SESSION_TOKEN: "session-of-the-tests",
  });
  return { ...(await repositoryAt(location)), requests };
}

test("uploads are signed, conditional, typed and cached as they should be", async () => {
  const apt = await watched();
  await apt.publish(await makeDeb("tool", "1+a~b"), ["--suite", "stable"]);
  const put = (pattern) => apt.requests.find(({ method, url }) => method === "PUT" && pattern.test(url)).headers;
  const immutable = { "cache-control": "public, max-age=31536000, immutable", "if-none-match": "*" };
  expect(put(/tool_1%2Ba~b_all.deb$/)).toMatchObject({
    ...immutable,
    "content-type": "application/vnd.debian.binary-package",
    "x-amz-security-token": "session-of-the-tests",
  });
  expect(put(/by-hash/)).toMatchObject(immutable);
  expect(put(/InRelease$/)).toMatchObject({ "cache-control": "no-cache", "content-type": "text/plain; charset=utf-8" });
  expect(put(/index.html$/).authorization).toMatch(
    /^AWS4-HMAC-SHA256 Credential=test\/\d+\/eu-north-1\/s3\/aws4_request, SignedHeaders=.*x-amz-content-sha256/,
  );
});

test("listings are read page by page", async () => {
  const apt = await watched((request) => void (request.url = request.url.replace("list-type=2", "$&&max-keys=3")));
  await apt.publish(await makeDeb("tool"), ["--suite", "aa,zz"]);
  expect((await apt.json(["list"])).map(({ suite }) => suite)).toEqual(["aa", "zz"]);
  expect(apt.requests.some(({ url }) => url.includes("continuation-token"))).toBe(true);
});

test("a busy store is tried again, and a commit whose answer was lost is not made twice", async () => {
  let [busy, lost] = [3, 0];
  const apt = await watched((request, response) => {
    request.losesAnswer = request.method === "PUT" && request.url.endsWith("/head") && lost-- > 0;
    return (
      request.method === "PUT" &&
      busy-- > 0 &&
      request.resume().on("end", () => response.writeHead(503).end("<Error><Code>SlowDown</Code></Error>"))
    );
  });
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("tool", version));
  lost = 1;
  await apt.run(["rollback", "--suite", "stable"]);
  expect(await apt.names()).toEqual(["tool 1"]);
  expect((await apt.json(["verify"])).ok).toBe(true);
});

test("missing credentials and a missing bucket are named", async () => {
  const [location, deb] = [await s3.location(), await makeDeb("tool")];
  await expectRefusal(
    (await repositoryAt(location)).attempt(["publish", deb], { AWS_ACCESS_KEY_ID: "" }),
    /no credentials[^]*AWS_ACCESS_KEY_ID/,
  );
  await expectRefusal(
    (await repositoryAt({ ...location, repository: "s3://absent" })).attempt(["publish", deb]),
    /NoSuchBucket[^]*Create the bucket/,
  );
});

import { beforeAll, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { startS3 } from "../kit/s3.js";
import { ignoring, inFrontOf, refuse, refusingQuotes } from "../kit/s3-front.js";

let s3;
beforeAll(async () => (s3 = await startS3()));

async function watched(meddle) {
  const location = await inFrontOf(await s3.location(), meddle);
  Object.assign(location.env, { AWS_REGION: "eu-north-1", AWS_SESSION_TOKEN: "session-of-the-tests" });
  return repositoryAt(location);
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
  let busy = 3;
  let lost = 0;
  const apt = await watched((request, response) => {
    request.losesAnswer = request.method === "PUT" && request.url.endsWith("/head") && lost-- > 0;
    return (
      request.method === "PUT" && busy-- > 0 && refuse(request, response, 503, "<Error><Code>SlowDown</Code></Error>")
    );
  });
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("tool", version));
  lost = 1;
  await apt.run(["rollback", "--suite", "stable"]);
  expect(await apt.names()).toEqual(["tool 1"]);
  expect((await apt.json(["verify"])).ok).toBe(true);
});

test("missing credentials and a missing bucket are named", async () => {
  const location = await s3.location();
  const deb = await makeDeb("tool");
  await expectRefusal(
    (await repositoryAt(location)).attempt(["publish", deb], { AWS_ACCESS_KEY_ID: "" }),
    /no credentials[^]*AWS_ACCESS_KEY_ID/,
  );
  await expectRefusal(
    (await repositoryAt({ ...location, repository: "s3://absent" })).attempt(["publish", deb]),
    /NoSuchBucket[^]*Create the bucket/,
  );
});

test.each([
  ["ignores both conditions", ignoring("if-match", "if-none-match")],
  ["ignores If-Match", ignoring("if-match")],
  ["ignores If-None-Match", ignoring("if-none-match")],
  [
    "does not implement conditions",
    (request, response) =>
      (request.headers["if-match"] ?? request.headers["if-none-match"]) &&
      refuse(request, response, 501, "<Error><Code>NotImplemented</Code></Error>"),
  ],
])("a store that %s is refused and left empty, and works with single-publisher", async (_, meddle) => {
  const apt = await watched(meddle);
  await expectRefusal(apt.attempt(["publish", await makeDeb("tool", "1")]), /conditional writes[^]*single-publisher/);
  expect(await (await fetch(`${apt.url.replace(/\/apt$/, "")}?list-type=2`)).text()).not.toContain("<Key>");
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("tool", version), ["--single-publisher"]);
  expect(await (await apt.client()).versions("tool")).toEqual(["2", "1"]);
});

test("a store that takes an ETag only without its quotes serves racing publishers", async () => {
  const apt = await watched(refusingQuotes);
  await apt.publish(await makeDeb("first"));
  await Promise.all(["second", "third"].map(async (name) => apt.publish(await makeDeb(name))));
  await (await apt.client()).install("first", "second", "third");
});

test("a journal that cannot be finished is given up on, aloud", async () => {
  const apt = await watched(
    (request, response) =>
      request.url.endsWith("/head") && request.headers["if-match"] && refuse(request, response, 412),
  );
  await apt.publish(await makeDeb("tool", "1"));
  const { output } = await expectRefusal(apt.attempt(["publish", await makeDeb("tool", "2")]), /cannot be finished/);
  expect(output).toMatch(/unfinished change.*Trying again/);
});

test.each([
  [
    400,
    "<Error><Code>AuthorizationHeaderMalformed</Code><Message>the region &apos;eu-north-1&#39; is wrong</Message><Region>us-west-2</Region></Error>",
    {},
    /AuthorizationHeaderMalformed: the region 'eu-north-1' is wrong[^]*AWS_REGION to us-west-2/,
  ],
  [301, "", { "x-amz-bucket-region": "ap-south-1" }, /AWS_REGION to ap-south-1/],
  [
    403,
    "<Error><Code>RequestTimeTooSkewed</Code><Message>The difference is too large.</Message></Error>",
    {},
    /The difference is too large\.\n.*clock/,
  ],
  [403, "<html><body>Blocked <b>here", {}, /answered GET with 403\.\n.*AWS_ACCESS_KEY_ID/],
])("the store's own words are passed on (%s)", async (status, body, headers, message) => {
  const apt = await watched((request, response) => refuse(request, response, status, body, headers));
  await expectRefusal(apt.attempt(["list"]), message);
});

test("the address of a deleted pool file never gets other bytes", async () => {
  const apt = await watched();
  const publish = async (note) =>
    (await apt.json(["publish", await makeDeb("tool", "1", { note }), "--suite", "edge"])).packages[0].filename;
  const first = await publish("first");
  await apt.run(["drop", "--suite", "edge"]);
  expect((await fetch(`${apt.url}/${first}`)).status).toBe(404);
  expect(await publish("second")).not.toBe(first);
  await (await apt.client("edge")).install("tool");
});

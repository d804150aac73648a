import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sha256 } from "../../src/base/bytes";
import { deflateInPool, deflateWithPako, probe, PROBE_DIGEST, zlibAgrees } from "../../src/debian/compression/deflate";
import { gzipInPieces } from "../../src/debian/compression/gzip-pieces";
import { folder, sh } from "../kit/system.js";

const SEEDED = { seed: 19, numRuns: 40 };
const text = fc
  .array(fc.tuple(fc.string({ minLength: 1, maxLength: 30 }), fc.nat(400)), { maxLength: 60, size: "max" })
  .map((runs) => Buffer.from(runs.map(([word, times]) => word.repeat(times)).join(" ")));

test("the probe's digest is that of what pako makes", () => {
  expect(sha256(deflateWithPako(probe()))).toBe(PROBE_DIGEST);
});

test("a zlib that passes the probe gives pako's bytes on other input too", async () => {
  expect(zlibAgrees(), "the tests need one of Node's official builds").toBe(true);
  const segments = fc.record({
    bytes: text,
    dictionary: text,
    level: fc.integer({ min: 1, max: 9 }),
    isLast: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(segments, async (segment) => {
      const cut = { ...segment, dictionary: Buffer.concat([segment.dictionary, Buffer.from(".")]).subarray(-32_768) };
      expect(sha256(await deflateInPool(cut))).toBe(sha256(deflateWithPako(cut)));
    }),
    SEEDED,
  );
});

test("a gzip file made from an earlier one is the same as one made afresh", () => {
  const lists = fc.array(text, { maxLength: 5 });
  fc.assert(
    fc.property(lists, lists, lists, (start, before, after) => {
      const earlier = Buffer.concat(gzipInPieces([...start, ...before]));
      const pieces = [...after, ...start];
      const renewed = Buffer.concat(gzipInPieces(pieces, earlier));
      expect(sha256(renewed)).toBe(sha256(Buffer.concat(gzipInPieces(pieces))));
      expect(sha256(gunzipSync(renewed))).toBe(sha256(Buffer.concat(pieces)));
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test("gzip and apt read a file of pieces", async () => {
  const cwd = folder({
    "Packages.gz": Buffer.concat(gzipInPieces(["one\n", "two\n"].map((each) => Buffer.from(each)))),
  });
  expect(await sh("gzip -dc Packages.gz", { cwd })).toBe("one\ntwo");
  expect(await sh(["/usr/lib/apt/apt-helper", "cat-file", join(cwd, "Packages.gz")])).toBe("one\ntwo");
});

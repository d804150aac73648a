import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { unxzInMemory } from "../../src/debian/compression/unxz";

const noise = (length) => createHash("shake256", { outputLength: length }).digest();
const xz = (input, ...flags) => execFileSync("xz", flags, { input });

test.each([
  ["nothing", Buffer.alloc(0), "-1"],
  ["text", Buffer.from("a line\n".repeat(50_000)), "-9"],
  ["more input than the decoder takes at once", noise(300_000), "--block-size=70000"],
])("%s comes out as xz was given it", async (_, content, flag) => {
  expect((await unxzInMemory(xz(content, flag), 2 ** 20)).equals(content)).toBe(true);
});

test("a file that is cut off, damaged or too large is an error, and the next is read all the same", async () => {
  const packed = xz(noise(100_000));
  for (const length of [0, 5, 70_000, packed.length - 1])
    await expect(unxzInMemory(packed.subarray(0, length), 2 ** 20)).rejects.toThrow(/truncated/);
  await expect(unxzInMemory(Buffer.from(packed).fill(0, 500, 600), 2 ** 20)).rejects.toThrow(/damaged/);
  await expect(unxzInMemory(packed, 99_999)).rejects.toThrow(/larger than the limit/);
  expect(await unxzInMemory(packed, 100_000)).toHaveLength(100_000);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { read, sha256, write } from "../../kit/system.js";

// As untidy as another tool may write it.
const paragraph = (at) =>
  `package:  made${at}\nVersion: 1 \nArchitecture: amd64\nFilename: pool/made${at}.deb\nSize: 1\nsha256: ${sha256(String(at))}\nDescription: número ${at} ✓\n more\n .\n Version: 9\n`;

test("a large index keeps every entry, and the compressed bytes of those that are far from a change", async () => {
  const apt = await folderRepository();
  const index = "dists/stable/main/binary-amd64/Packages";
  write(apt.path, { [index]: Array.from({ length: 1200 }, (_, at) => paragraph(at)).join("\n\n") });
  await apt.publish(await makeDeb("first"), ["--adopt"]);
  const text = read(apt.path, index);
  const packed = readFileSync(join(apt.path, `${index}.gz`));
  await apt.publish(await makeDeb("aardvark"));
  const renewed = readFileSync(join(apt.path, `${index}.gz`));
  expect(gunzipSync(renewed).toString()).toBe(read(apt.path, index));
  expect(read(apt.path, index).replace(/^Package: aardvark\n[^]*?\n\n/, "")).toBe(text);
  expect(renewed.includes(packed.subarray(packed.length / 2, -8))).toBe(true);
  expect(await apt.json(["list", "made777"])).toMatchObject([{ version: "1", sha256: sha256("777") }]);
  const client = await apt.client();
  expect(await client.versions("made1199")).toEqual(["1"]);
  await client.install("aardvark");
});

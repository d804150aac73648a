// Round trips hold, and damaged input gives our own error.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferSource } from "../../src/base/bytes";
import { UserError } from "../../src/base/errors";
import { AR_MAGIC, arMember, readAr } from "../../src/debian/ar";
import { parseStanzas, Stanza } from "../../src/debian/control";
import { readDeb } from "../../src/debian/deb";
import { readElf } from "../../src/distro/elf";
import { gzip } from "../../src/debian/compression/gzip";
import { formatRelations, parseRelations } from "../../src/debian/relations";
import { readTar } from "../../src/debian/tar-reader";
import { TAR_END, tarHeader, tarPadding } from "../../src/debian/tar-writer";
import { checkVersion, compareVersions, isVersion, splitVersion } from "../../src/debian/version";
import { compile, greeter, makeDeb } from "../kit/packages.js";
import { folder, sh } from "../kit/system.js";

fc.configureGlobal({ seed: 20260101, numRuns: 300 });

const bytes = (maxLength) => fc.uint8Array({ maxLength }).map((array) => Buffer.from(array));
const version = fc.stringMatching(/^([0-2]:)?[0-9][0-9ab.+~]{0,6}(-[0-9a.+~]{1,3}){0,2}$/);

/** `sample` with a few bytes changed, and perhaps cut short. */
function damaged(sample, within = sample.length) {
  const edits = fc.array(fc.tuple(fc.nat(within - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
  return fc.tuple(edits, fc.option(fc.nat(sample.length), { nil: undefined, freq: 2 })).map(([changes, end]) => {
    const copy = Buffer.from(sample);
    for (const [at, value] of changes) copy[at] = value;
    return copy.subarray(0, end);
  });
}

async function survives(inputs, parse) {
  let refused = 0;
  const attempt = async (input) => {
    try {
      await parse(input);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      refused++;
    }
  };
  await fc.assert(fc.asyncProperty(inputs, attempt));
  expect(refused).toBeGreaterThan(0);
}

describe("versions", () => {
  test("are ordered as dpkg orders them", async () => {
    const near = version.chain((one) =>
      fc.tuple(
        fc.constant(one),
        fc.constantFrom("", "~", "0", ".0", "a", "+", "-0", "-1").map((end) => one + end),
      ),
    );
    const pairs = [
      ...fc.sample(fc.tuple(version, version), 400),
      ...fc.sample(near, 400),
      ["1.99999999999999999998", "1.99999999999999999999"],
      ["1.01", "1.1"],
    ];
    const script =
      'while read -r a b; do if dpkg --compare-versions "$a" lt "$b"; then echo -1; elif dpkg --compare-versions "$a" eq "$b"; then echo 0; else echo 1; fi; done';
    const verdicts = (await sh(script, { input: pairs.map((pair) => `${pair.join(" ")}\n`).join("") })).split("\n");
    expect(pairs.map(([a, b]) => `${a} ${b} ${compareVersions(a, b)}`)).toEqual(
      pairs.map(([a, b], at) => `${a} ${b} ${verdicts[at]}`),
    );
  });

  test("split into parts that join again", () => {
    const joinsAgain = (text) => {
      const { epoch, upstream, revision } = splitVersion(text);
      return (
        isVersion(text) && `${text.includes(":") ? `${epoch}:` : ""}${upstream}${revision && `-${revision}`}` === text
      );
    };
    expect(fc.check(fc.property(version, joinsAgain)).failed).toBe(false);
  });

  test("damaged", () => survives(damaged(Buffer.from("1:2.3~rc1-4")), (text) => checkVersion(text.toString())));
});

describe("ar", () => {
  const archiveOf = (members) =>
    Buffer.concat([AR_MAGIC, ...members.map(([name, content]) => arMember(name, content, 0))]);

  test("round trip", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.stringMatching(/^[a-z_.]{1,15}$/), bytes(40))), (members) => {
        const archive = archiveOf(members);
        expect(
          readAr(bufferSource(archive)).map(({ name, offset, size }) => [
            name,
            archive.subarray(offset, offset + size),
          ]),
        ).toEqual(members);
      }),
    );
  });

  test("damaged", () =>
    survives(
      damaged(
        archiveOf([
          ["a", Buffer.from("one")],
          ["b", Buffer.from("four")],
        ]),
      ),
      (archive) => readAr(bufferSource(archive)),
    ));
});

describe("tar", () => {
  const header = { type: "file", mode: 0o644, time: 1, owner: "root", group: "root" };
  const archiveOf = (files) =>
    Buffer.concat([
      ...files.flatMap(([path, content]) => [
        ...tarHeader({ ...header, path, size: content.length }),
        content,
        tarPadding(content.length),
      ]),
      TAR_END,
    ]);
  async function unpacked(archive) {
    const files = [];
    for await (const entry of readTar([archive.subarray(0, 700), archive.subarray(700)]))
      files.push([entry.path, await entry.content(10_000)]);
    return files;
  }

  test("round trip, with long and non-ASCII names", () => {
    const files = fc.array(
      fc.tuple(
        fc.string({ unit: fc.constantFrom("a", "é", " ", "語"), minLength: 1, maxLength: 150, size: "max" }),
        bytes(1100),
      ),
      { maxLength: 4 },
    );
    return fc.assert(
      fc.asyncProperty(files, async (some) => void expect(await unpacked(archiveOf(some))).toEqual(some)),
    );
  });

  test("damaged", () => survives(damaged(archiveOf([["x".repeat(120), Buffer.from("text")]])), unpacked));
});

describe("control files", () => {
  test("round trip", () => {
    const value = fc
      .array(fc.stringMatching(/^[a-z#:é]([a-z :]{0,9}[a-z])?$/), { minLength: 1, maxLength: 3 })
      .map((lines) => lines.join("\n "));
    const stanzas = fc.array(fc.dictionary(fc.stringMatching(/^[A-Z][a-z-]{1,8}$/), value, { minKeys: 1 }));
    fc.assert(
      fc.property(
        stanzas,
        (all) =>
          void expect(parseStanzas(all.map(Stanza.of).join("\n")).map((stanza) => stanza.entries())).toEqual(
            all.map(Object.entries),
          ),
      ),
    );
  });

  test("damaged", () =>
    survives(damaged(Buffer.from("Package: a\nDescription: b\n c\n\nPackage: d\n")), (text) =>
      parseStanzas(text.toString()),
    ));
});

describe("relations", () => {
  test("round trip", () => {
    const constraint = fc.record({ operator: fc.constantFrom("<<", "<=", "=", ">=", ">>"), version });
    const relation = fc.record(
      { name: fc.stringMatching(/^[a-z0-9][a-z0-9+.-]{1,8}$/), qualifier: fc.constant("any"), constraint },
      { requiredKeys: ["name"] },
    );
    fc.assert(
      fc.property(
        fc.array(fc.array(relation, { minLength: 1 })),
        (relations) => void expect(parseRelations(formatRelations(relations))).toEqual(relations),
      ),
    );
  });

  test("damaged", () =>
    survives(damaged(Buffer.from("aa (>= 1.0) [amd64] | bb:any, cc << 2")), (text) => parseRelations(text.toString())));
});

describe("ELF files", () => {
  test.each([
    ["gcc", "amd64"],
    ["aarch64-linux-gnu-gcc", "arm64"],
  ])("from %s say what readelf says", async (compiler, architecture) => {
    const path = await compile(greeter("hi"), { compiler, flags: ["-shared", "-fPIC", "-Wl,-soname,libhi.so.1"] });
    const said = await sh(["readelf", "--dynamic", "--version-info", path]);
    const all = (pattern) => [...said.matchAll(pattern)].map(([, name]) => name);
    expect(readElf(bufferSource(readFileSync(path)))).toEqual({
      architectures: [architecture],
      soname: "libhi.so.1",
      needed: all(/Shared library: \[(.*)\]/g),
      versions: all(/Name: (\S+)/g),
    });
  });

  test("damaged", async () =>
    survives(damaged(readFileSync(await compile(greeter("hi"))), 1500), (file) => readElf(bufferSource(file))));
});

test.each(["gzip", "xz", "zstd", "none"])("a damaged package with %s", async (compression) => {
  const sample = readFileSync(await makeDeb("sample", "1.0", { compression }));
  const path = join(folder(), "damaged.deb");
  await survives(damaged(sample, 500), (file) => readDeb(writeFileSync(path, file) ?? path));
});

test("zlib reads what our gzip writes", () => {
  fc.assert(
    fc.property(bytes(300), fc.constantFrom(1, 50, 4000), (piece, times) => {
      const content = Buffer.concat(Array(times).fill(piece));
      expect(gunzipSync(gzip(content)).equals(content)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

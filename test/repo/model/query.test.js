import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { UsageError } from "../../../src/base/errors";
import { Stanza } from "../../../src/debian/control";
import { parseQuery } from "../../../src/repo/model/query";
import { aptlyWith } from "../../kit/foreign.js";
import { downloadDebs, makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";

describe("on real Debian packages, a query selects what aptly selects", () => {
  let apt, aptly;
  beforeAll(async () => {
    const real = await downloadDebs([
      "hello",
      "tree",
      "zlib1g",
      "zlib1g-dev",
      "libgcc-s1",
      "libstdc++6",
      "sensible-utils",
      "bzip2",
      "libbz2-1.0",
      "netbase",
    ]);
    const debs = [
      ...real,
      await makeDeb("hello", "1.2-1", { architecture: "arm64" }),
      await makeDeb("hello", "1:0.1", { architecture: "arm64" }),
    ];
    apt = await folderRepository();
    await apt.publish(debs);
    ({ aptly } = await aptlyWith(debs));
  });

  test.each([
    "hello",
    "libstdc++6",
    "hello (>= 2.0)",
    "hello (<< 2.0) {arm64}",
    "hello (> 1.2-1)",
    "hello (= 1.2-1) | tree",
    "hello_1.2-1_arm64",
    "netbase {arm64}",
    "Name (% lib*)",
    "Name (~ ^z.*-dev$)",
    "$Source (zlib)",
    "$Source (bzip2), !Name (bzip2)",
    "$SourceVersion (>= 1:0)",
    "$Version (>= 2), $Version (<< 10)",
    "$Architecture (arm64)",
    "Architecture (all)",
    "$PackageType (deb), Multi-Arch",
    "Section (= utils)",
    "(Section (libs) | Section (libdevel)), !(Priority (required) | $Source (zlib))",
    "Depends (% *libc6*), Section (devel) | Section (admin)",
  ])("%s", async (query) => {
    const ours = (await apt.json(["list", query])).map(
      ({ name, version, architecture }) => `${name}_${version}_${architecture}`,
    );
    expect(ours.sort()).toEqual((await aptly(["repo", "search", "local", query])).split("\n").sort());
  });
});

describe("the parser", () => {
  const settings = { seed: 20260101, numRuns: 1000 };
  const entry = (name) => ({
    kind: "deb",
    component: "main",
    name,
    version: "1.0",
    architecture: "all",
    stanza: new Stanza(),
  });

  test("gives a formula the meaning that logic gives it", () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(
          ["aa", true],
          ["bb", false],
          ["a* (>= 1.0)", true],
          ["aa=2", false],
          ["$Source (aa)", true],
          ["aa {arm64}", true],
        ),
        tie("formula").map(([text, value]) => [`!(${text})`, !value]),
        fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [`(${a[0]}), (${b[0]})`, a[1] && b[1]]),
        fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [`${a[0]} | ${b[0]}`, a[1] || b[1]]),
      ),
    }));
    fc.assert(
      fc.property(formula, ([text, value]) => void expect(parseQuery(text)(entry("aa"))).toBe(value)),
      settings,
    );
  });

  test("either reads any text or names the position of its fault", () => {
    const text = fc
      .array(fc.constantFrom("aa", "Section", "$Version", "$X", ..."(){}[]|,!<>=%~*_'\" 1".split("")), {
        maxLength: 12,
      })
      .map((parts) => parts.join(""));
    fc.assert(
      fc.property(text, (query) => {
        try {
          expect(parseQuery(query)(entry("aa"))).toBeTypeOf("boolean");
        } catch (error) {
          expect(error).toBeInstanceOf(UsageError);
          expect(Number(/position (\d+)/.exec(error.message)[1])).toBeLessThanOrEqual(query.length + 1);
        }
      }),
      settings,
    );
  });

  test.each([
    ["hello |", 8],
    ["(hello", 7],
    ["hello world", 7],
    ["hello (>= x)", 11],
    ["$Sauce (a)", 1],
    ["hello {amd64", 13],
  ])("refuses %j at %i", (query, position) => {
    expect(() => parseQuery(query)).toThrow(`position ${position}:`);
  });

  test("has a nesting limit", () => {
    expect(() => parseQuery(`${"(!".repeat(100_000)}a`)).toThrow(/deeper than the limit of 32/);
  });
});

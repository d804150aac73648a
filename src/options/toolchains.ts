// `setup` and `setup-version`: the toolchains that a build needs.
import { about, quote, UsageError } from "../base/errors";
import { unknownName } from "../base/suggest";
import { line, mapped, type Values, wordList } from "./option";

const TOOLCHAIN_NAMES = ["go", "rust", "node", "python", "java", "dotnet", "zig", "bun", "deno"] as const;

export type ToolchainName = (typeof TOOLCHAIN_NAMES)[number];

export interface WantedToolchain {
  name: ToolchainName;
  version?: string;
}

/** `NAME` or `NAME=VERSION`. */
function readToolchain(word: string): WantedToolchain {
  const [given = "", ...rest] = word.split("=");
  const name = TOOLCHAIN_NAMES.find((each) => each === given.toLowerCase());
  if (!name) throw unknownName("toolchain", given, [...TOOLCHAIN_NAMES]);
  const version = rest.join("=");
  if (rest.length && !version) throw new UsageError(`${quote(word)} has no version after the "=".`);
  return version ? { name, version } : { name };
}

export const SETUP_OPTIONS = {
  setup: mapped(
    wordList(
      `The toolchains that the build needs, such as \`go node\`. The choices are ${TOOLCHAIN_NAMES.map((name) => `\`${name}\``).join(", ")}. The reusable workflows install them. Anywhere else, they must already be installed.`,
    ),
    (words) => words.map(readToolchain),
  ),
  "setup-version": line(
    "The versions of the `setup` toolchains, such as `go=1.25 node=22`, or `1.25` for a single toolchain. Default: the version in `go.mod`, `rust-toolchain.toml`, `global.json` or `build.zig.zon`, or else the current version.",
  ),
};

function readVersions(text: string, names: ToolchainName[]): WantedToolchain[] {
  if (/^[a-z]+=/i.test(text)) {
    // A version may be a range with spaces, such as `node=>=20 <23`.
    return text.split(/[\s,]+(?=[a-z]+=)/i).map(readToolchain);
  }
  if (names.length <= 1) return names.map((name) => ({ name, version: text }));
  throw new UsageError(
    `${quote(text)} does not say which toolchain it is for.`,
    `Write it like: setup-version: ${names[0] ?? ""}=${text}`,
  );
}

/** Each toolchain once, with its version from either option. */
export function wantedToolchains(values: Values<typeof SETUP_OPTIONS>): WantedToolchain[] {
  const { setup, "setup-version": text } = values;
  const wanted = new Map(setup.map((toolchain) => [toolchain.name, toolchain]));
  const names = [...wanted.keys()];
  about("setup-version", () => {
    for (const toolchain of text ? readVersions(text, names) : []) {
      if (!wanted.has(toolchain.name)) {
        throw new UsageError(
          `${toolchain.name} is not in "setup".`,
          `Add it: setup: ${[...names, toolchain.name].join(" ")}`,
        );
      }
      wanted.set(toolchain.name, toolchain);
    }
  });
  return [...wanted.values()];
}

// What the help of each command starts with.

export interface CommandExample {
  /** What follows the command's name. */
  example: string;
  /** Up to ten options, the most used first. */
  common: string[];
}

const WHERE = "--repository owner/name";
const SIGNED = `${WHERE} --signing-key signing-key.asc`;

const READING = ["repository", "key", "json"];
const CHANGING = ["repository", "signing-key", "dry-run"];

export const EXAMPLES: Record<string, CommandExample> = {
  init: { example: "--route build", common: ["route", "uses", "key-file"] },
  doctor: { example: "--signing-key signing-key.asc", common: ["signing-key", "repository", "json"] },
  keygen: { example: "--output signing-key.asc", common: ["output", "name", "email", "expires"] },
  build: {
    example:
      "--binaries hello --version 1.0.0 --maintainer 'Example Team <team@example.org>' --description 'greet the world'",
    common: [
      "build-command",
      "binaries",
      "files",
      "name",
      "version",
      "description",
      "maintainer",
      "depends",
      "build-in",
      "test-in",
    ],
  },
  check: {
    example: "debs --supports bookworm --test-in bookworm",
    common: ["test-in", "supports", "test-command", "lint", "gate", "repository"],
  },
  publish: {
    example: `debs ${SIGNED}`,
    common: [...CHANGING, "suite", "keep", "if-exists", "url", "gate", "wait", "json"],
  },
  list: { example: `'hello (>= 1.0)' ${WHERE}`, common: ["suite", ...READING] },
  show: { example: `hello ${WHERE}`, common: ["suite", ...READING] },
  diff: { example: `stable testing ${WHERE}`, common: READING },
  log: { example: WHERE, common: ["suite", ...READING] },
  status: { example: WHERE, common: ["suite", "keep", ...READING] },
  promote: {
    example: `hello --from testing --to stable ${SIGNED}`,
    common: ["from", "to", "with-deps", "move", "replace", ...CHANGING],
  },
  remove: { example: `hello=1.0.0-1 --suite stable ${SIGNED}`, common: ["suite", ...CHANGING] },
  prune: { example: `--keep 5 ${SIGNED}`, common: ["keep", "suite", ...CHANGING] },
  rollback: { example: `--suite stable ${SIGNED}`, common: ["suite", "to", ...CHANGING] },
  snapshot: { example: `create before-cleanup --suite stable ${SIGNED}`, common: ["suite", "keep", ...CHANGING] },
  drop: { example: `--suite testing ${SIGNED}`, common: ["suite", ...CHANGING] },
  refresh: { example: SIGNED, common: ["suite", "force", "freeze", "thaw", "valid-for", ...CHANGING] },
  import: {
    example: "owner/name --dry-run",
    common: [...CHANGING, "releases", "tag", "assets", "name", "prereleases", "test-in", "config"],
  },
  mirror: {
    example: `https://example.org/apt --from stable --key their-key.asc --filter hello --suite vendor ${SIGNED}`,
    common: ["from", "key", "filter", "with-deps", "suite", ...CHANGING],
  },
  verify: { example: "https://example.org/apt --key key.asc --deep", common: ["key", "deep", "suite", "json"] },
  export: { example: `site/apt ${WHERE} --key key.asc`, common: ["repository", "key", "suite", "flat"] },
  serve: { example: "./apt --port 8000", common: ["port", "host", "repository"] },
};

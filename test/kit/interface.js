// All that users can write against a release, a line for each thing. It is found by using the product in a folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { folder, nodeOf, read, sh } from "./system.js";

function declared(file, { inputs = {}, secrets = {}, outputs = {} }) {
  const given = (kind, table) =>
    Object.entries(table).flatMap(([name, { required, type }]) => [
      `${file}: ${kind} ${name}${type ? ` (${type})` : ""}`,
      ...(required ? [`${file}: requires ${name}`] : []),
    ]);
  return [...given("input", inputs), ...given("secret", secrets), ...given("output", outputs)];
}

function ofActionsAndWorkflows(product) {
  const workflows = readdirSync(join(product, ".github/workflows")).map((name) => `.github/workflows/${name}`);
  return [
    ...["action.yml", "publish/action.yml", "manage/action.yml"].flatMap((file) =>
      declared(file, parse(read(product, file))),
    ),
    ...workflows.flatMap((file) => declared(file, parse(read(product, file)).on.workflow_call ?? {})),
  ];
}

function ofConfig({ properties = {}, items, enum: choices = [], anyOf = [] }, path) {
  return [
    ...choices.map((choice) => `${path} = ${choice}`),
    ...[items ?? [], anyOf].flat().flatMap((part) => ofConfig(part, path)),
    ...Object.entries(properties).flatMap(([key, part]) => [`${path} ${key}`, ...ofConfig(part, `${path} ${key}`)]),
  ];
}

async function ofFlags(cli) {
  const lines = [];
  for (const [, command] of (await cli("--help")).matchAll(/^ {2}([a-z]+) {2}/gm)) {
    const options = (await cli(command, "--help")).matchAll(/^ {2}(--[\w-]+|DEBSHIP_\w+)(?: ([a-z|]+\|[a-z]+))?/gm);
    for (const [, option, choices = ""] of options)
      lines.push(...["", ...choices.split("|")].map((choice) => `debship ${command} ${option} ${choice}`.trim()));
  }
  return lines;
}

function ofJson(value, path) {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => ofJson(item, `${path}[]`))];
  if (value === null || typeof value !== "object") return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => ofJson(item, `${path}.${key}`));
}

const BUILD = ["--files=note -> /usr/share/hello/version", "--maintainer=Example Team <team@example.org>"];
const KEY = "--signing-key=test-key.asc";
const AT = ["--repository=./repository", KEY];

const JOURNEY = [
  ["keygen", "--output=test-key.asc", "--expires=never"],
  ...["1.0", "2.0", "3.0"].map((version) => [
    "build",
    ...BUILD,
    "--name=hello",
    "--description=greet",
    `--version=${version}`,
  ]),
  [
    "publish",
    "debs/hello_1.0-1_all.deb",
    ...AT,
    "--url=https://example.org/apt",
    "--keyring-name=example",
    "--contents",
  ],
  ["snapshot", "create", "first", "--suite=stable", ...AT],
  ["publish", "debs/hello_2.0-1_all.deb", "debs/hello_3.0-1_all.deb", "--suite=testing", ...AT],
  ["diff", "stable", "testing", ...AT],
  ["promote", "hello (= 2.0-1)", "--from=testing", "--to=stable", ...AT],
  ["remove", "hello (= 2.0-1)", "--suite=testing", ...AT],
  ["rollback", "--suite=testing", ...AT],
  ["prune", "--keep=1", "--suite=testing", ...AT],
  ["refresh", "--suite=stable", "--architectures=amd64,arm64,riscv64", ...AT],
  ["drop", "--suite=testing", "--dry-run", ...AT],
  ["mirror", "./repository", "--from=stable", "--suite=stable", "--key=test-key.pub.asc", "--repository=./copy", KEY],
  ["snapshot", "list", ...AT],
  ["show", "hello", ...AT],
  ["log", ...AT],
  ["verify", "--deep", "--repository=./repository", "--key=test-key.pub.asc"],
  ["list", ...AT],
];

/** Also gives the folder that it worked in, which has `repository` and `test-key.asc`, and what `list` said of them. */
export async function interfaceOf(product) {
  const cwd = folder({ note: "recorded" });
  const cli = (...args) => sh([nodeOf(24), join(product, "dist/cli.js"), ...args], { cwd });
  const lines = [
    ...ofActionsAndWorkflows(product),
    ...ofConfig(JSON.parse(read(product, "debship.schema.json")), "debship.yml:"),
    ...(await ofFlags(cli)),
    ...Object.keys(await import(pathToFileURL(join(product, "dist/index.js")))).map((name) => `exports ${name}`),
  ];
  let said;
  for (const args of JOURNEY)
    lines.push(...ofJson(JSON.parse((said = await cli(...args, "--json"))), `${args[0]} --json `));
  return { lines: [...new Set(lines)].sort(), cwd, list: said };
}

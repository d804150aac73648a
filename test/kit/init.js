// Small projects, through `debship init`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { debship, tryDebship } from "./debship.js";
import { commitAll } from "./github/index.js";
import { folder, read, sh, write } from "./system.js";

export const WORKFLOW = ".github/workflows/apt.yml";

/** The project's folder is called `name`. `tags` are made in order, the last on the newest commit. */
export async function initialised(
  files,
  { name = "tool", tags = [], remote, args = ["--uses", "example/debship"], env: more } = {},
) {
  const cwd = write(join(folder(), name), files);
  const env = { HOME: folder(), ...more };
  await commitAll(cwd);
  for (const tag of tags) await sh(["git", "tag", tag], { cwd });
  if (remote) await sh(["git", "remote", "add", "origin", `https://github.com/${remote}`], { cwd });
  const { stdout, stderr } = await debship(["init", ...args], { cwd, env });
  const workflow = parse(read(cwd, WORKFLOW));
  const config = existsSync(join(cwd, "debship.yml")) ? parse(read(cwd, "debship.yml")) : undefined;
  return { cwd, env, stdout, stderr, workflow, config, inputs: workflow.jobs.release?.with ?? {} };
}

export const manPage = (name, text = "does things") => `.TH ${name} 1\n.SH NAME\n${name} \\- ${text}\n`;

/** A Go program that prints its version, and its completions when asked. */
export const goMain = (variable = 'var version = "dev"') => `package main

import ("fmt"; "os")

${variable}

func main() {
	if len(os.Args) > 2 { fmt.Println("# completion for", os.Args[2]) } else { fmt.Println(version) }
}
`;

/** What `doctor` says of a project that `initialised` gave: its status, and the messages of what is missing. */
export async function examined({ cwd, env }) {
  const { status, checks } = JSON.parse((await tryDebship(["doctor", "--json"], { cwd, env })).stdout);
  const messages = (wanted) => checks.filter((check) => check.status === wanted).map(({ message }) => message);
  return { status, missing: messages("missing"), partial: messages("partial") };
}

// The steps of a workflow, for the driver: scripts, debship's actions, and what GitHub's own actions do.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { PRODUCT, readOutputs, runActionAt } from "./debship.js";
import { folder, read, run, sh } from "./system.js";

export async function runScript(script, stepEnv, { cwd, env, record }) {
  const files = folder({ output: "", path: "", summary: "" });
  const runner = {
    GITHUB_OUTPUT: join(files, "output"),
    GITHUB_PATH: join(files, "path"),
    GITHUB_STEP_SUMMARY: join(files, "summary"),
  };
  const result = await run(["bash", "-eo", "pipefail", "-c", script], { cwd, env: { ...env, ...stepEnv, ...runner } });
  for (const line of read(runner.GITHUB_PATH).match(/.+/g) ?? []) env.PATH = `${line}:${env.PATH}`;
  record.summary = (record.summary ?? "") + read(runner.GITHUB_STEP_SUMMARY);
  return { ...result, outputs: readOutputs(runner.GITHUB_OUTPUT) };
}

const lacking = (permissions, ...scopes) =>
  scopes.some((scope) => permissions[scope] !== "write") ? "Resource not accessible by integration" : undefined;

async function checkout(inputs, { event, cwd, token }) {
  // debship may be a private copy, which the caller's token cannot read.
  if (inputs.repository) return "Repository not found";
  const depth = inputs["fetch-depth"] === "0" ? [] : ["--depth=1"];
  await sh(["git", "clone", "-q", ...depth, `file://${event.project}`, "."], {
    cwd,
    env: { GIT_LFS_SKIP_SMUDGE: "1" },
  });
  if (String(inputs.lfs) === "true") await sh("git lfs install --local && git lfs pull", { cwd });
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${inputs.token ?? token}`)}`;
  if (String(inputs["persist-credentials"]) !== "false")
    await sh(["git", "config", "http.extraheader", header], { cwd });
  if (!["true", "recursive"].includes(String(inputs.submodules))) return undefined;
  const update = ["git", "-c", `http.extraheader=${header}`, "submodule", "update", "--init"];
  const { code, output } = await run(update, { cwd, env: { GIT_TERMINAL_PROMPT: "0" } });
  return code === 0 ? undefined : output;
}

/** Each gives a complaint where the real one would fail. */
const GITHUB_ACTIONS = {
  checkout,
  "download-artifact": ({ pattern }, { event, cwd }) => cpSync(event.artifacts[pattern], cwd, { recursive: true }),
  attest(inputs, { permissions, record }) {
    record.attested = inputs["subject-checksums"];
    return lacking(permissions, "id-token", "attestations");
  },
  "upload-pages-artifact": ({ path }, { event, cwd }) => void (event.repo.pages.uploaded = join(cwd, path)),
  "deploy-pages"(_, { event: { repo, ref }, permissions }) {
    if (ref !== "refs/heads/main") return `${ref} is not allowed to deploy to github-pages`;
    return lacking(permissions, "pages", "id-token") ?? void (repo.pages.deployed = repo.pages.uploaded);
  },
};

export async function runUses(uses, inputs, stepEnv, job) {
  const { cwd, env, token, strategy, record } = job;
  record.used.push(uses.replace(/@.*/, ""));
  const [own, path = ""] = /^(?:\$\/(.+)|\w+\/debship(?:\/(\w+))?@.*)$/.exec(uses)?.filter(Boolean) ?? [];
  if (own || uses.startsWith("./"))
    return runActionAt(own ? join(PRODUCT, path) : join(cwd, uses), inputs, {
      cwd,
      env: { ...env, ...stepEnv },
      token,
      strategy,
      plain: !own,
    });
  const act = GITHUB_ACTIONS[/^actions\/(.+)@/.exec(uses)?.[1]];
  if (!act) {
    expect(uses).toMatch(/^actions\/setup-/);
    record.setUp = { ...record.setUp, [/setup-(\w+)/.exec(uses)[1]]: inputs };
  }
  const complaint = await act?.(inputs, job);
  return { code: complaint ? 1 : 0, output: complaint ?? "", outputs: {} };
}

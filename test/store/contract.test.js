import { beforeAll, describe } from "vitest";
import { startGitHub } from "../kit/github/index.js";
import { folderLocation, repositoryAt } from "../kit/repository.js";
import { startS3 } from "../kit/s3.js";
import { storeContract, withUrl } from "../kit/store-contract.js";

let github, s3;
beforeAll(async () => ([github, s3] = await Promise.all([startGitHub(), startS3()])));

/** Pages follows the branch here, so that apt sees what a killed run has left on it. */
async function onGitHub() {
  const location = await github.location();
  location.repo.pages.isAutomatic = true;
  return location;
}

async function withAssets(node) {
  const location = await onGitHub();
  return repositoryAt(
    { ...location, aptUrl: `mirror+${location.url}/mirrors.txt` },
    { args: ["--pool", "releases"], node },
  );
}

describe.each([
  { store: "a folder", open: async (node) => withUrl(await folderLocation(), node), racers: 16, kills: 36 },
  {
    store: "a git branch",
    open: async (node) => repositoryAt(await onGitHub(), { node }),
    racers: 16,
    kills: 14,
  },
  { store: "a branch with release assets", open: withAssets, racers: 4, kills: 4 },
  { store: "an S3 bucket", open: async (node) => withUrl(await s3.location(), node), racers: 8, kills: 8 },
])("$store", storeContract);

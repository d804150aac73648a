// The first step of a release: `debship --version` must say what the tag says.
import manifest from "../../package.json";
import { currentTag } from "../../src/github/context";

const tag = currentTag();
if (tag !== `v${manifest.version}`) {
  console.error(`::error::The tag is ${tag ?? "missing"}, but package.json has version ${manifest.version}.`);
  console.error('Run "npm version --no-git-tag-version VERSION" and "npm run bundle", commit, and tag that commit.');
  process.exitCode = 1;
}

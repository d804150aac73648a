import { existsSync } from "node:fs";
import { afterAll } from "vitest";
import { cleanUp } from "./system.js";

// scripts/run-tests.sh names the account.
const user = Number(process.env.TEST_USER);
if (user && process.getuid() === 0) {
  process.setgroups([]);
  process.setgid(user);
  process.setuid(user);
  // A folder of root's on the PATH would turn "not found" into "permission denied".
  process.env.PATH = process.env.PATH.split(":").filter(existsSync).join(":");
}

// "npm test" adds a node-gyp that silently builds nothing without npm's variables, and tests do not pass those on.
process.env.PATH = process.env.PATH.split(":")
  .filter((folder) => !folder.endsWith("/node-gyp-bin"))
  .join(":");

afterAll(cleanUp);

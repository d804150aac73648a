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

afterAll(cleanUp);

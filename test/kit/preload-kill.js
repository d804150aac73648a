// Counts file changes, child processes and requests, and dies at the chosen one. Step 0 only prints the count.
import childProcess from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const chosen = Number(process.env.TEST_STEP);
let steps = 0;

function step() {
  if (++steps === chosen) process.kill(process.pid, "SIGKILL");
}

function count(owner, name) {
  const real = owner[name];
  owner[name] = (...args) => {
    step();
    const result = real(...args);
    return name === "spawn" ? result.once("exit", step) : result;
  };
}

for (const name of ["writeFileSync", "renameSync", "rmSync", "rmdirSync"]) count(fs, name);
count(childProcess, "spawn");
subscribe("undici:request:create", step);
syncBuiltinESMExports();
if (chosen === 0) process.on("exit", () => console.error(`steps: ${steps}`));

// node test/kit/record-release.js CHECKOUT FIXTURE writes down the interface of a release, and a repository of its making.
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { interfaceOf } from "./interface.js";
import { cleanUp, write } from "./system.js";

const [checkout, fixture] = process.argv.slice(2);
const { lines, cwd, list } = await interfaceOf(resolve(checkout));
write(fixture, { "interface.txt": `${lines.join("\n")}\n`, "list.json": `${list}\n` });
for (const name of ["repository", "test-key.asc"]) cpSync(join(cwd, name), join(fixture, name), { recursive: true });
await cleanUp();

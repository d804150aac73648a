import { createRequire } from "node:module";

export const { runAction, runCli, runDeflateThread } = createRequire(import.meta.url)("./debship.cjs").index();

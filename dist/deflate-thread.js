import { runDeflateThread } from "./index.js";

await runDeflateThread();

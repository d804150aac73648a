// Prints the table of docs/benchmarks.md. Arguments choose some of its parts by name.
import { cpus } from "node:os";
import { architectures } from "./architectures";
import { building } from "./building";
import { gate } from "./gate";
import { importing } from "./importing";
import { sh, WORK } from "./measure";
import { publishing } from "./publishing";
import { tagging } from "./tag";

const parts: Record<string, () => unknown> = {
  ...tagging,
  ...building,
  ...publishing,
  ...importing,
  ...gate,
  ...architectures,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

try {
  const unknown = chosen.find((name) => !parts[name]);
  if (unknown) throw new Error(`There is no part "${unknown}". There are: ${Object.keys(parts).join(", ")}.`);
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model ?? "?"}, ${sh('. /etc/os-release; echo "$PRETTY_NAME"')}, Node ${process.version}\n`,
  );
  console.log("| Work | Time | Peak memory | Beside | Ratio or figure | At most |\n|---|---|---|---|---|---|");
  for (const name of chosen) await parts[name]?.();
} finally {
  sh(`gpgconf --kill all; rm -rf ${WORK}`);
}

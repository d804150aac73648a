import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEBSHIP, race, row, sh, WORK } from "./measure";
import { key } from "./publishing";

/** `work` gets the command that imports from a stand-in, which serves the files in assets/. */
async function withReleases(work: (command: string) => void): Promise<void> {
  key();
  sh("rm -rf ours assets; mkdir assets");
  const args = [join(import.meta.dirname, "release-server.ts"), join(WORK, "assets"), join(WORK, "requests")];
  const server = spawn(process.execPath, [...process.execArgv, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const api = `http://127.0.0.1:${String(await once(server.stdout, "data")).trim()}`;
    work(`GITHUB_API_URL=${api} ${DEBSHIP} import --signing-key signing-key.asc --repository ./ours`);
  } finally {
    server.kill();
  }
}

function nothingNew(command: string): void {
  const upstreams = Array.from({ length: 100 }, (_, at) => ({ github: `example/tool${at}` }));
  writeFileSync(join(WORK, "upstreams.yml"), JSON.stringify({ upstreams }));
  sh(`cp /usr/bin/true assets/linux-$(uname -m); ${command} --config upstreams.yml`);
  const [ours] = race([{ before: ": >requests", command: `${command} --config upstreams.yml` }]);
  row("Import 100 upstreams with nothing new: seconds", ours, "", undefined, ours.seconds.toFixed(2), "3");
  row("requests for each", undefined, "", undefined, String(Number(sh("wc -l <requests")) / 100), "2");
}

function largeArchive(command: string): void {
  sh(`mkdir huge; cp /usr/bin/true huge/tool; head -c 1000000000 /dev/urandom >huge/data.bin
    tar c huge | gzip -1 >assets/linux-$(uname -m).tar.gz; rm -r huge`);
  const [ours] = race([{ command: `${command} example/tool1` }], 1);
  row("Import a 1 GB archive: peak in MB", ours, "", undefined, ours.megabytes.toFixed(0), "250");
  sh("rm -rf ours assets");
}

export const importing = { upstreams: () => withReleases(nothingNew), archive: () => withReleases(largeArchive) };

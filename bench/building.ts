import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "./corpus";
import { compare, DEBSHIP, type Measured, race, row, sh, WORK } from "./measure";
import { NO_NFPM, nfpmRuns } from "./nfpm";

export const BUILD = `${DEBSHIP} build --name sample --version 1.0 --maintainer 'Example Team <team@example.org>' --description sample`;

/** Of time and size. */
type Bounds = [string | undefined, string];

const BESIDE_DPKG: Record<string, Bounds> = { go: ["0.22", "1.06"], compressed: ["0.10", "1.01"] };
const BESIDE_NFPM: Record<string, Bounds> = { xz: ["1", "1"], gzip: ["1.25", "1.01"], zstd: [undefined, "1"] };

const sizeOf = (pattern: string) => statSync(join(WORK, sh(`ls ${pattern}`))).size;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(2)} MB`;

function compareBoth(work: string, ours: Measured, beside: string, theirs: Measured, file: string, bounds: Bounds) {
  const size = sizeOf("debs/*.deb");
  const theirSize = sizeOf(file);
  compare(work, ours, beside, theirs, bounds[0]);
  row(
    `its size, ${megabytes(size)}`,
    undefined,
    megabytes(theirSize),
    undefined,
    (size / theirSize).toFixed(3),
    bounds[1],
  );
}

function besideNfpm(rounds: number): void {
  for (const [compression, bounds] of Object.entries(BESIDE_NFPM)) {
    const runs = nfpmRuns(compression);
    if (!runs) return row(NO_NFPM, undefined, "", undefined, "");
    const [ours, whole, idle] = race(
      [{ command: `${BUILD} --root tree --compression ${compression}` }, ...runs],
      rounds,
    );
    const theirs = { ...whole, seconds: whole.seconds - idle.seconds };
    compareBoth(`with \`${compression}\``, ours, "nfpm", theirs, "nfpm/dist/*.deb", bounds);
  }
}

const DPKG_DEB = "dpkg-deb --root-owner-group";

function build(name: string, { title, fill }: (typeof CORPUS)["go"]): void {
  sh("rm -rf tree debs; mkdir -p tree/DEBIAN");
  writeFileSync(
    join(WORK, "tree/DEBIAN/control"),
    `Package: sample\nVersion: 1.0\nArchitecture: ${sh("dpkg --print-architecture")}\nMaintainer: Example Team <team@example.org>\nDescription: sample\n`,
  );
  fill();
  const size = Number(sh("find tree/usr -type f -exec cat {} + | wc -c"));
  const rounds = size > 2e8 ? 1 : 3;
  const [ours, theirs] = race(
    [{ command: `${BUILD} --root tree` }, { command: `${DPKG_DEB} -Zxz --build tree theirs.deb` }],
    rounds,
  );
  const bounds = BESIDE_DPKG[name] ?? ["0.40", "1.07"];
  compareBoth(`**${title}**, ${Math.round(size / 1e6)} MB`, ours, "`dpkg-deb -Zxz`", theirs, "theirs.deb", bounds);
  besideNfpm(rounds);
  if (name !== "files") return;
  const peer = `(cd tree && find usr -type f -print0 | xargs -0 md5sum >DEBIAN/md5sums); ${DPKG_DEB} -Zgzip --build tree theirs.deb`;
  const [gzipped, usual] = race([
    { before: "rm -f tree/DEBIAN/md5sums", command: `${BUILD} --root tree --compression gzip` },
    { command: peer },
  ]);
  compare("with `gzip`", gzipped, "md5sums, `dpkg-deb -Zgzip`", usual, "1.0");
}

export const building = {
  ...Object.fromEntries(Object.entries(CORPUS).map(([name, payload]) => [name, () => build(name, payload)])),
  version() {
    const [ours, theirs] = race([{ command: `${DEBSHIP} --version` }, { command: `${process.execPath} -e 0` }], 41);
    compare("`debship --version`", ours, "`node -e 0`", theirs, "1.5");
  },
};

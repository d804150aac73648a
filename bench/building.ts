import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compare, DEBSHIP, race, row, sh, WORK } from "./measure";

export const BUILD = `${DEBSHIP} build --name sample --version 1.0 --maintainer 'Example Team <team@example.org>' --description sample`;

function stage(fill: () => void) {
  sh("rm -rf tree debs; mkdir -p tree/DEBIAN tree/usr/bin");
  writeFileSync(
    join(WORK, "tree/DEBIAN/control"),
    `Package: sample\nVersion: 1.0\nArchitecture: ${sh("dpkg --print-architecture")}\nMaintainer: Example Team <team@example.org>\nDescription: sample\n`,
  );
  fill();
}

function program(title: string, fill: string, timeBound: string, sizeBound: string) {
  stage(() => sh(fill));
  const [ours, theirs] = race(
    [
      { command: `${BUILD} --binaries tree/usr/bin/sample` },
      { command: "dpkg-deb -Zxz --root-owner-group --build tree theirs.deb" },
    ],
    3,
  );
  const sizeOf = (path: string) => statSync(join(WORK, path)).size;
  const [size, theirSize] = [sizeOf(sh("ls debs/*.deb")), sizeOf("theirs.deb")];
  compare(title, ours, "`dpkg-deb -Zxz`", theirs, timeBound);
  row(
    `its size, ${(size / 1e6).toFixed(2)} MB`,
    undefined,
    `${(theirSize / 1e6).toFixed(2)} MB`,
    undefined,
    (size / theirSize).toFixed(3),
    sizeBound,
  );
}

/** Real text, cut into pieces of up to 4 kB. */
function smallFiles() {
  const sources = readdirSync("node_modules", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .sort();
  const text = Buffer.concat(sources.map((name) => readFileSync(join("node_modules", name))));
  for (let at = 0, offset = 0; at < 20_000; at++) {
    const [folder, size] = [join(WORK, `tree/usr/share/sample/${at % 200}`), 200 + ((at * 7919) % 3800)];
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${at}.txt`), text.subarray(offset, offset + size));
    offset = (offset + size) % (text.length - 4000);
  }
}

export const building = {
  program: () => program("Build a 25 MB program", "cp /usr/bin/aptly tree/usr/bin/sample", "0.40", "1.06"),
  compressed: () =>
    program(
      "Build a 26 MB compressed payload",
      `gzip -1 <${process.execPath} | head -c 26000000 >tree/usr/bin/sample`,
      "0.10",
      "1.01",
    ),
  files() {
    stage(smallFiles);
    const peer =
      "(cd tree && find usr -type f -print0 | xargs -0 md5sum >DEBIAN/md5sums); dpkg-deb -Zgzip --root-owner-group --build tree theirs.deb";
    const [ours, theirs] = race([{ command: `${BUILD} --root tree --compression gzip` }, { command: peer }]);
    compare("Build 20,000 small files, gzip", ours, "md5sums, `dpkg-deb -Zgzip`", theirs, "1.0");
  },
  version() {
    const [ours, theirs] = race([{ command: `${DEBSHIP} --version` }, { command: `${process.execPath} -e 0` }], 41);
    compare("`debship --version`", ours, "`node -e 0`", theirs, "1.5");
  },
};

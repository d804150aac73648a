import { createHash, randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD } from "./building";
import { compare, DEBSHIP, GIT, race, row, sh, WORK } from "./measure";

export const PUBLISH = `${DEBSHIP} publish --signing-key signing-key.asc --url https://example.org/apt`;
const APTLY = "aptly publish -batch -architectures=amd64,arm64 -skip-contents";

let fingerprint: string | undefined;
export function key(): string {
  fingerprint ??= (
    JSON.parse(sh(`${DEBSHIP} keygen --json; mkdir -m 700 gnupg; gpg --quiet --import signing-key.asc`)) as {
      fingerprint: string;
    }
  ).fingerprint;
  return fingerprint;
}

export const repreproBase = (base: string) =>
  `rm -rf ${base}; mkdir -p ${base}/conf; printf 'Codename: stable\\nArchitectures: amd64 arm64\\nComponents: main\\nSignWith: ${key()}\\n' >${base}/conf/distributions`;

/** Fills `folder` with packages of `size` random bytes, made by dpkg-deb with `compression`. */
export function packages(folder: string, count: number, size: number, compression = "xz", hasMd5sums = true) {
  for (let at = 0; at < count; at++) {
    const tree = join(WORK, `trees/${folder}${at}`);
    for (const part of ["DEBIAN", "opt"]) mkdirSync(join(tree, part), { recursive: true });
    const path = `opt/${folder}${at}`;
    const bytes = randomBytes(size);
    writeFileSync(join(tree, path), bytes);
    if (hasMd5sums)
      writeFileSync(join(tree, "DEBIAN/md5sums"), `${createHash("md5").update(bytes).digest("hex")}  ${path}\n`);
    const fields =
      "Version: 1.0-1\nArchitecture: amd64\nMaintainer: Example Team <team@example.org>\nSection: utils\nPriority: optional\nDepends: libc6 (>= 2.34)";
    writeFileSync(
      join(tree, "DEBIAN/control"),
      `Package: ${folder}${at}\n${fields}\nDescription: sample number ${at}\n A package of the benchmark.\n`,
    );
  }
  sh(
    `rm -rf ${folder}; mkdir ${folder}; ls trees | xargs -P2 -I{} dpkg-deb -Z${compression} -z1 --root-owner-group --build trees/{} ${folder}/{}.deb; rm -rf trees`,
  );
}

/** A bare repository whose gh-pages branch is put back before each run. It is reached over file://, so no network is measured. */
function branch(name: string, fill: (url: string) => string) {
  sh(
    `git init -q --bare ${name}; git -C ${name} config uploadpack.allowFilter true; git -C ${name} config uploadpack.allowAnySHA1InWant true`,
  );
  sh(`${fill(`file://${WORK}/${name}`)}; git -C ${name} repack -adq --window=0; cp -r ${name} ${name}.saved`);
  return {
    url: `file://${WORK}/${name}`,
    before: `rm -rf ${name} clone; cp -al ${name}.saved ${name}; cp one/one0.deb new.deb`,
  };
}

function ontoBranch() {
  key();
  packages("old", 50, 6e6, "gzip");
  packages("one", 1, 6e6, "gzip");
  const oursOf = (name: string, debs: string) => {
    const { url, before } = branch(name, (address) => `${PUBLISH} --repository ${address} ${debs}`);
    return { before, command: `${PUBLISH} --repository ${url} new.deb` };
  };
  const commit = `git -C clone add -A; ${GIT} -C clone commit -qm publish`;
  const theirs = branch(
    "theirs.git",
    (url) =>
      `${repreproBase("clone")}; reprepro -b clone includedeb stable old/*.deb; git init -q -b gh-pages clone; ${commit}; git -C clone push -q ${url} gh-pages`,
  );
  const peer = `git clone -q --depth 1 -b gh-pages ${theirs.url} clone; debsigs --sign=origin -k ${key()} new.deb; reprepro -b clone includedeb stable new.deb; ${commit}; git -C clone push -q`;
  const ontoLarge = oursOf("large.git", "old");
  const [large, small, usual] = race(
    [ontoLarge, oursOf("small.git", "old/old[0-4].deb"), { before: theirs.before, command: peer }],
    7,
  );
  compare("Publish 6 MB onto a 300 MB branch", large, "clone, debsigs, reprepro, push", usual, "0.35");

  const counter = `#!/bin/sh\ncase $1 in fetch) export GIT_TRACE_PACKFILE=${WORK}/fetched ;; esac\nexec ${sh("command -v git")} "$@"\n`;
  mkdirSync(join(WORK, "counter"));
  writeFileSync(join(WORK, "counter/git"), counter, { mode: 0o755 });
  sh(`${ontoLarge.before}; PATH=${WORK}/counter:$PATH ${ontoLarge.command}`);
  row(
    "MB fetched for it",
    undefined,
    "",
    undefined,
    (readFileSync(join(WORK, "fetched")).length / 1e6).toFixed(3),
    "1",
  );
  compare("The same", large, "onto 30 MB", small, "1.2");
  sh("rm -rf old *.git *.saved clone");
}

function thousand() {
  packages("many", 1000, 50_000);
  const ours = (args: string) => ({ before: "rm -rf ours", command: `${PUBLISH} --repository ./ours many ${args}` });
  const debsigs = {
    before: `${repreproBase("base")}; rm -rf copy; cp -r many copy`,
    command: `for deb in copy/*; do debsigs --sign=origin -k ${key()} $deb; done; reprepro -b base includedeb stable copy/*`,
  };
  const [signed, peer] = race([ours(""), debsigs], 1);
  compare("Sign and index 1,000 packages", signed, "debsigs, reprepro", peer, "0.05");
  const byReprepro = { before: repreproBase("base"), command: "reprepro -b base includedeb stable many/*" };
  const [unsigned, aptly, reprepro] = race([
    ours("--sign-packages false"),
    {
      before: "rm -rf .aptly",
      command: `aptly repo create -distribution=stable local; aptly repo add local many; ${APTLY} repo local`,
    },
    byReprepro,
  ]);
  compare("Index 1,000 packages, unsigned", unsigned, "aptly", aptly, "0.5");
  compare("The same", unsigned, "reprepro", reprepro, "1.2");
  packages("many", 1000, 50_000, "xz", false);
  const [unlisted, usual] = race([ours("--sign-packages false"), byReprepro], 3);
  compare("The same, where they have no `md5sums`", unlisted, "reprepro", usual, "1.2");
}

function oneMore() {
  packages("one", 1, 50_000);
  const addingTo = (count: number) => {
    packages("tiny", count, 100, "gzip");
    sh(
      `rm -rf ours .aptly *.saved; ${PUBLISH} --repository ./ours tiny; ${repreproBase("base")}; reprepro -b base includedeb stable tiny/*`,
    );
    sh(
      `aptly repo create -distribution=stable local; aptly repo add local tiny; ${APTLY} repo local; for tree in ours base .aptly; do cp -a $tree $tree.saved; done`,
    );
    const restored = (tree: string, command: string) => ({
      before: `rm -rf ${tree}; cp -a ${tree}.saved ${tree}`,
      command,
    });
    const [ours, reprepro, aptly] = race(
      [
        restored("ours", `${PUBLISH} --repository ./ours one`),
        restored("base", "reprepro -b base includedeb stable one/*"),
        restored(".aptly", `aptly repo add local one; ${APTLY.replace(/ -arch\S+/, "")} update stable`),
      ],
      3,
    );
    compare(
      `Add one package to ${count.toLocaleString("en")}`,
      ours,
      "reprepro",
      reprepro,
      count > 1000 ? "2.5" : undefined,
    );
    compare("The same", ours, "aptly", aptly);
    sh("rm -rf ours.saved base.saved .aptly.saved");
    return ours;
  };
  const few = addingTo(1000);
  const many = addingTo(10_000);
  compare("The same", many, "adding to 1,000", few, "10");
}

/** The entries are Debian's own, from this machine's lists, in a tree that another tool has made. */
function debianSized() {
  packages("one", 2, 50_000);
  sh(`rm -rf ours; mkdir -p ours/dists/stable/main/binary-amd64; cd ours/dists/stable
    apt-cache dumpavail | awk -v RS= -v 'ORS=\\n\\n' 'NR <= 60000' >main/binary-amd64/Packages
    [ $(grep -c ^Package: main/binary-amd64/Packages) = 60000 ]
    index="$(sha256sum <main/binary-amd64/Packages | cut -c-64) $(wc -c <main/binary-amd64/Packages)"
    printf 'Codename: stable\\nArchitectures: amd64\\nComponents: main\\nSHA256:\\n %s main/binary-amd64/Packages\\n' "$index" >Release
    gpg --batch --local-user ${key()} --clearsign --output InRelease Release`);
  const titles = ["Take over 60,000 of Debian's entries, and make their pages", "Add one package to them"];
  for (const [at, title] of titles.entries()) {
    const [ours] = race([{ command: `${PUBLISH} --repository ./ours one/one${at}.deb` }], 1);
    row(`${title}: peak in MB`, ours, "", undefined, ours.megabytes.toFixed(0), at ? "400" : undefined);
  }
  sh("rm -rf ours");
}

function gigabyte() {
  key();
  // Asked of Node itself, to leave out the memory of any compressor.
  sh(`rm -rf debs; head -c 1000000000 /dev/urandom >huge`);
  writeFileSync(
    join(WORK, "peak.cjs"),
    'process.on("exit", () => require("fs").appendFileSync("peaks", `${process.resourceUsage().maxRSS}\\n`));',
  );
  const probe = `NODE_OPTIONS="--require ${WORK}/peak.cjs"`;
  const [{ seconds }] = race(
    [
      {
        before: "rm -rf ours",
        command: `${probe} ${BUILD} --files 'huge -> /opt/'; ${probe} ${PUBLISH} --repository ./ours debs`,
      },
    ],
    1,
  );
  const megabytes = (Math.max(...sh("cat peaks; rm -rf huge debs ours").split("\n").map(Number)) * 1024) / 1e6;
  row(
    "Build, sign and publish 1 GB: Node's peak in MB",
    { seconds, megabytes },
    "",
    undefined,
    megabytes.toFixed(0),
    "250",
  );
}

export const publishing = { branch: ontoBranch, thousand, "one-more": oneMore, debian: debianSized, gigabyte };

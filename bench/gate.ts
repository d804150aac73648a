// What the gate costs: the trial beside Debian's own tools, and publishing beside the last release that had no review.
import { resolve } from "node:path";
import { BUILD } from "./building";
import { compare, DEBSHIP, race, sh, SUDO, WORK } from "./measure";
import { key, packages, PUBLISH } from "./publishing";

const WITHOUT_REVIEW = "9ce7079";

function trial() {
  key();
  sh(`rm -rf debs ours; cp /bin/true sample
    ${BUILD} --binaries sample; ${PUBLISH} --repository ./ours debs; mv debs published
    ${BUILD.replace("--version 1.0", "--version 1.1")} --binaries sample`);
  const check = `${DEBSHIP} check debs --test-in bookworm --repository ./ours --gate fail`;
  const mmdebstrap = `${SUDO} mmdebstrap --variant=apt bookworm root.tar`;
  const [first, root] = race(
    [
      { before: "rm -rf .cache/debship/roots", command: check },
      { before: "rm -f root.tar", command: mmdebstrap },
    ],
    3,
  );
  sh("gzip -1 root.tar");
  const piuparts = `${SUDO} piuparts -d bookworm -b root.tar.gz --keep-sources-list --no-eatmydata --no-adequate debs/*.deb`;
  const [kept, peer] = race([{ command: check }, { command: piuparts }], 3);
  compare("A trial from a kept root", kept, "piuparts from a ready tarball", peer, "0.4");
  compare("The first trial", first, "mmdebstrap alone", root, "1.4");
  sh("rm -rf debs published ours root.tar.gz .cache/debship/roots");
}

function review() {
  key();
  const project = resolve(import.meta.dirname, "..");
  sh(`mkdir -p before; git -C ${project} archive ${WITHOUT_REVIEW} dist package.json | tar -xC before`);
  const earlier = PUBLISH.replace(DEBSHIP, `${process.execPath} ${WORK}/before/dist/cli.js`);
  const beside = (work: string, debs: string, prepare: (tree: string) => string) => {
    const [ours, theirs] = race(
      [
        { before: prepare("now"), command: `${PUBLISH} --repository ./now ${debs}` },
        { before: prepare("then"), command: `${earlier} --repository ./then ${debs}` },
      ],
      3,
    );
    compare(work, ours, WITHOUT_REVIEW, theirs, "1.25");
  };
  packages("many", 1000, 50_000);
  beside("Sign and index 1,000 packages", "many", (tree) => `rm -rf ${tree}`);
  packages("one", 1, 50_000);
  for (const count of [1000, 10_000]) {
    packages("tiny", count, 100, "gzip");
    sh(`rm -rf *.saved; ${PUBLISH} --repository ./now.saved tiny; ${earlier} --repository ./then.saved tiny`);
    const restore = (tree: string) => `rm -rf ${tree}; cp -a ${tree}.saved ${tree}`;
    beside(`Add one package to ${count.toLocaleString("en")}`, "one", restore);
  }
  sh("rm -rf now then *.saved before");
}

export const gate = { trial, review };

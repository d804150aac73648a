// The payloads. Each fills tree/ with what a package would install.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sh, WORK } from "./measure";

/** Takes these paths, without links, from Debian's packages. */
function fromDebian(packages: string, paths: string, place: string): void {
  sh(`mkdir got; cd got; apt-get -qq download ${packages}; for deb in *.deb; do dpkg-deb -x $deb .; done
    mkdir -p ../tree/${place}; cp -r ${paths} ../tree/${place}; cd ..; rm -rf got; find tree -type l -delete`);
}

function javaScript(): void {
  for (const name of ["@azure", "@octokit", "eslint", "openpgp", "typescript"])
    cpSync(join("node_modules", name), join(WORK, "tree/usr/lib/sample", name), { recursive: true, dereference: true });
}

/** Real text, cut into pieces of up to 4 kB. */
function smallFiles(): void {
  const sources = readdirSync("node_modules", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .sort();
  const text = Buffer.concat(sources.map((name) => readFileSync(join("node_modules", name))));
  for (let at = 0, offset = 0; at < 20_000; at++) {
    const folder = join(WORK, `tree/usr/share/sample/${at % 200}`);
    const size = 200 + ((at * 7919) % 3800);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${at}.txt`), text.subarray(offset, offset + size));
    offset = (offset + size) % (text.length - 4000);
  }
}

export const CORPUS = {
  go: { title: "A Go program", fill: () => fromDebian("aptly", "usr/bin/aptly", "usr/bin") },
  "c++": {
    title: "A C++ program with libraries",
    fill: () => fromDebian("cvc5 libcvc5-1 libcvc5parser1", "usr/bin/* usr/lib/*/lib*", "usr/lib/sample"),
  },
  javascript: { title: "A tree of JavaScript", fill: javaScript },
  python: {
    title: "A tree of Python",
    fill: () => fromDebian("python3-django python3-sympy", "usr/lib/python3/dist-packages/*", "usr/lib/sample"),
  },
  browser: { title: "A browser", fill: () => fromDebian("firefox-esr", "usr/lib/firefox-esr/*", "usr/lib/sample") },
  compressed: {
    title: "Compressed data",
    fill: () =>
      void sh(`mkdir -p tree/usr/share/sample
        gzip -1 <${process.execPath} | head -c 26000000 >tree/usr/share/sample/data`),
  },
  files: { title: "20,000 small files", fill: smallFiles },
};

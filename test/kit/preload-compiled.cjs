// Loads the product's code as V8 has compiled it once for all tests. That is a third of a short run, and Node's own
// cache leaves out the bodies of functions. Run as a program, this compiles the files that it is given.
const { mkdirSync, readFileSync, writeFileSync } = require("node:fs");
const { createRequire, wrap } = require("node:module");
const { dirname } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const scriptOf = (filename, cachedData) => new Script(wrap(readFileSync(filename, "utf8")), { filename, cachedData });

/** Outside the product, which tests copy, commit and pack. */
const compiledOf = (file) => file.replace("/product/dist/", `/compiled-${process.version}/`);

if (process.argv[1] === __filename) {
  for (const file of process.argv.slice(2)) {
    setFlagsFromString("--no-lazy");
    const script = scriptOf(file);
    // V8 takes back only what was stored under the same flags.
    setFlagsFromString("--lazy");
    mkdirSync(dirname(compiledOf(file)), { recursive: true });
    writeFileSync(compiledOf(file), script.createCachedData());
  }
} else {
  require.extensions[".cjs"] = (loaded, file) => {
    const body = scriptOf(file, readFileSync(compiledOf(file))).runInThisContext();
    body.call(loaded.exports, loaded.exports, createRequire(file), loaded, file, dirname(file));
  };
}

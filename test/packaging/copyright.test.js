// The copyright file says what is known, and no more.
import { expect, test } from "vitest";
import { recognise } from "../../src/project/licences/recognise";
import { build, compile, unpack } from "../kit/packages.js";
import { folder, PROJECT, read, sh } from "../kit/system.js";

const common = (name) => read("/usr/share/common-licenses", name);
const mit = (notice) => read(PROJECT, "LICENSE").replace(/^Copyright.*/m, notice);
const MIT = mit("Copyright (c) 2024 Example Authors");

async function copyrightOf(files, options, cwd = folder({ hello: "#!/bin/sh\n", ...files })) {
  const { file, stderr } = await build(cwd, { binaries: "hello", compression: "none", ...options });
  const text = read(await unpack(file), "usr/share/doc/hello/copyright");
  const [, holders, licence] = /^Files: \*\nCopyright: ([^]*?)\nLicense: (.*)/m.exec(text);
  return { file, text, holders, licence, stderr };
}

test.each([
  ...["Apache-2.0", "CC0-1.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3", "MPL-2.0"].map((name) => [
    name,
    name,
    common(name),
  ]),
  ["BSD", "BSD-3-Clause", common("BSD")],
  [
    "MIT in Markdown, on long lines",
    "MIT",
    `# The MIT License (MIT)\n\n© 2024 Someone\n\n${MIT.replace(/^[^]*(?=Permission is)/, "").replaceAll("\n", " ")}`,
  ],
  [
    "Apache's with its holder, or without its appendix",
    "Apache-2.0",
    `Copyright 2024 Someone\n${common("Apache-2.0").split("APPENDIX")[0]}`,
  ],
  [
    "MIT with a further sentence",
    undefined,
    MIT.replace("THE SOFTWARE IS", "It shall be used for Good, not Evil.\nTHE SOFTWARE IS"),
  ],
  ["MIT without the right to sell", undefined, MIT.replace(/, and\/or sell/, "")],
  ["MIT after a restriction", undefined, `For non-commercial use only.\n\n${MIT}`],
  ["MIT before a restriction in another script", undefined, `${MIT}\n禁止商用\n`],
  ["Apache's with an exception", undefined, `${common("Apache-2.0")}\nAs an exception, you may not sell it.\n`],
  [
    "BSD with an advertising clause",
    undefined,
    common("BSD").replace("3. Neither", "3. All advertising must name us.\n4. Neither"),
  ],
  [
    "a licence that only names Apache's",
    undefined,
    "Business Source License\nChange License: Apache License, Version 2.0\n",
  ],
])("%s is %s", (_, name, text) => expect(recognise(text)).toBe(name));

test.each([
  ["no file", {}, /^unknown/, "unspecified"],
  [
    "a licence's own author and blanks",
    { COPYING: common("GPL-3"), "COPYING.LESSER": common("LGPL-3"), "license.py": "x" },
    /^unknown/,
    "LGPL-3",
  ],
  ["a notice without a year", { LICENSE: mit("Copyright (c) Example Authors") }, /^Example Authors$/, "MIT"],
  [
    "a NOTICE file",
    { LICENSE: common("Apache-2.0"), NOTICE: "Hello\nCopyright 2020 Example Inc.\n" },
    /^2020 Example Inc.$/,
    "Apache-2.0",
  ],
  [
    "two licences",
    { "LICENSE-MIT": MIT, "LICENSE-APACHE": common("Apache-2.0") },
    /^2024 Example Authors$/,
    "Apache-2.0 and MIT",
  ],
  [
    "a declared choice",
    {
      "LICENSE-MIT": MIT,
      "LICENSE-APACHE": common("Apache-2.0"),
      "Cargo.toml": '[package]\nlicense = "MIT OR Apache-2.0"\n',
    },
    /^2024/,
    "MIT or Apache-2.0",
  ],
  ["a declaration that the text belies", { LICENSE: MIT, "package.json": '{ "license": "ISC" }' }, /^2024/, "MIT"],
])("with %s, the holder and the licence are what the files say", async (_, files, holders, licence) => {
  const found = await copyrightOf(files);
  expect(found).toMatchObject({ holders: expect.stringMatching(holders), licence });
  expect(found.text).not.toContain("Example Team");
});

test.each([
  ["GPLv3", "GPL-3", "GPL-3"],
  ["GNU GPL v2 or later", "GPL-2", "GPL-2+"],
  ["LGPLv2.1+", "LGPL-2.1", "LGPL-2.1+"],
  ["Apache License, Version 2.0", "Apache-2.0", "Apache-2.0"],
  ["Apache 2", "Apache-2.0", "Apache-2.0"],
  ["MPL2", "MPL-2.0", "MPL-2.0"],
])("license: %s agrees with the text of %s", async (license, file, licence) => {
  const found = await copyrightOf({ LICENSE: common(file) }, { license });
  expect(found).toMatchObject({ licence, text: expect.stringContaining(`/usr/share/common-licenses/${file}.`) });
  expect(found.stderr).not.toContain("license:");
});

test("one licence's text is not passed off as another's", async () => {
  const { text, stderr } = await copyrightOf({ LICENSE: MIT }, { license: "(ISC OR GPL-2.0-or-later) AND Zlib" });
  expect(stderr).toMatch(/license: it is .*, but the project's licence file is MIT/);
  expect(text).toContain("License: ISC or GPL-2+, and Zlib\n");
  expect(text).not.toContain("Permission is hereby granted");
});

test("bundled code is named, altered terms are quoted whole, and lintian accepts the file", async () => {
  const cwd = folder({
    LICENSE: `Commons Clause: you may not sell it.\n\n${common("Apache-2.0")}`,
    "LICENSE-THIRD-PARTY": "libfoo is by Foo Inc.\n",
    "app/node_modules/@a/pad/package.json": '{ "license": "MIT" }',
    "app/node_modules/@a/pad/LICENSE": mit("Copyright (c) 2011 Pad Authors"),
    "app/node_modules/bare/package.json": "{}",
    "app/node_modules/bare/.eslintrc": "{}",
    "app/node_modules/bare/.npmignore": "test\n",
    "app/lib/six-1.0.dist-info/METADATA": "Name: six\nLicense-Expression: Apache-2.0\n",
    "app/lib/six-1.0.dist-info/RECORD": "six.txt,,\n",
    "app/LICENSE.electron.txt": mit("Copyright (c) Electron contributors"),
  });
  const traces =
    "path\\tx\\ndep\\texample.org/mod\\tv1.2.3\\th1:x\\n /c/registry/src/index-1/some-crate-0.4.1/src/lib.rs";
  await compile(`#include <stdio.h>\nint main(void) { return puts("${traces}"); }`, { cwd });
  const { file, text, licence } = await copyrightOf({}, { files: "app -> /usr/share/hello" }, cwd);
  expect(licence).toBe("custom");
  for (const part of [
    " Commons Clause: you may not sell it.\n",
    " libfoo is by Foo Inc.\n",
    "Files: usr/share/hello/node_modules/@a/pad/*\nCopyright: 2011 Pad Authors\nLicense: MIT\n",
    "Files: usr/share/hello/node_modules/bare/*\nCopyright: unknown; no notice was found\nLicense: unspecified\n",
    " usr/share/hello/lib/six.txt\nCopyright: unknown; no notice was found\nLicense: Apache-2.0\n",
    "further terms in:\n  /usr/share/hello/LICENSE.electron.txt\n",
    "\n  example.org/mod v1.2.3\n  some-crate 0.4.1\n",
  ])
    expect(text).toContain(part);
  expect(await sh(["lintian", "--check-part=debian/copyright,files/names", "--fail-on=error,warning", file])).toBe("");
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { goMain, initialised } from "../kit/init.js";
import { MAINTAINER, unpack } from "../kit/packages.js";
import { sh } from "../kit/system.js";

test("what init cannot translate is left to GoReleaser, whose package is handed on", async () => {
  const files = {
    "go.mod": "module example.org/tool\n\ngo 1.19\n",
    "main.go": goMain(),
    ".goreleaser.yml": `version: 2
builds: [{ goos: [linux], goarch: [amd64], env: [CGO_ENABLED=0], ldflags: "-X main.version={{ toupper .Tag }}" }]
nfpms: [{ formats: [deb], maintainer: "${MAINTAINER}", description: does things }]
`,
  };
  const { cwd, env, stderr } = await initialised(files, {
    tags: ["v2.5.0"],
    remote: "example/tool",
    args: ["--route=build"],
  });
  expect(stderr).toMatch(/the template \{\{toupper \.Tag\}\}, which cannot be translated\. So GoReleaser is run/);
  const { stdout } = await debship(["build", "--json"], { cwd, env: { ...env, GOTOOLCHAIN: "local", GOPROXY: "off" } });
  const { file, version } = JSON.parse(stdout);
  expect([version, await sh([join(await unpack(join(cwd, file)), "usr/bin/tool")])]).toEqual(["2.5.0", "V2.5.0"]);
});

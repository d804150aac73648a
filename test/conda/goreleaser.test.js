import { join } from "node:path";
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { goMain, initialised } from "../kit/init.js";
import { fieldOf, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { sh } from "../kit/system.js";

test("where GoReleaser makes a .deb it is run, and its package is handed on", async () => {
  const files = {
    "go.mod": "module example.org/tool\n\ngo 1.19\n",
    "main.go": goMain(),
    ".goreleaser.yml": `version: 2
builds: [{ goos: [linux], goarch: [amd64], env: [CGO_ENABLED=0], ldflags: "-X main.version={{ toupper .Tag }}" }]
before: { hooks: ["cp go.mod made"] }
nfpms:
  - formats: [deb]
    maintainer: ${MAINTAINER}
    description: does things
    overrides: { deb: { dependencies: [bash] } }
    contents: [{ src: ./made, dst: "/usr/share/{{ .ProjectName }}/made" }]
`,
  };
  const { cwd, env, config } = await initialised(files, {
    tags: ["v2.5.0"],
    remote: "example/tool",
    args: ["--route=build"],
  });
  expect(config).toMatchObject({ debs: "dist/*.deb", "build-for": "amd64" });
  const { stdout } = await debship(["build", "--json"], { cwd, env: { ...env, GOTOOLCHAIN: "local", GOPROXY: "off" } });
  const { file, version } = JSON.parse(stdout);
  expect([version, await sh([join(await unpack(join(cwd, file)), "usr/bin/tool")])]).toEqual(["2.5.0", "V2.5.0"]);
  expect(Object.keys(await listing(join(cwd, file)))).toContain("/usr/share/tool/made");
  expect(await fieldOf(join(cwd, file), "Depends")).toBe("bash");
});

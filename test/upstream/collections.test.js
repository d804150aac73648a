// Collections: several products in one repository, and the maintainer's own files.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb, unpack } from "../kit/packages.js";
import { folder, read, sh, succeeding, write } from "../kit/system.js";
import { elfFor, program, startUpstreams, tarOf } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));

const importWith = (repo, cwd, ...args) => succeeding(repo.attempt(["import", ...args], {}, { cwd }));

describe("a repository with several products", () => {
  function suiteOfTools(name) {
    const project = hub.project(name);
    for (const tag of ["s3cli-v1.0.0", "v7.0.0", "s3cli-v1.1.0", "s3cli-agent-0.3", "v7.1.0"]) {
      const product = /^(.*)-v?\d/.exec(tag)?.[1] ?? "server";
      project.release(tag, { [`${product}-linux-amd64`]: elfFor("amd64", tag) });
    }
    return project;
  }

  test("says which one it takes, and each line that it suggests takes another", async () => {
    suiteOfTools("acme/suite");
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/suite"]);
    expect(stderr).toMatch(/warning: acme\/suite releases several products, and v7.1.0 is taken/);
    const lines = stderr.match(/tag: .*/g);
    expect(lines).toEqual(['tag: "v*"', 'tag: "s3cli-v*"', 'tag: "s3cli-agent-*"']);

    const entries = lines.map((line) => `  - github: acme/suite\n    ${line}\n`);
    const again = await importWith(repo, folder({ "debship.yml": `upstreams:\n${entries.join("")}` }));
    expect([await repo.names(), again.stderr]).toEqual([
      ["s3cli 1.1.0-1", "s3cli-agent 0.3-1", "server 7.1.0-1"],
      expect.not.stringContaining("several products"),
    ]);
  });

  test("each entry keeps its own number of versions, and its own names", async () => {
    const project = suiteOfTools("acme/pair");
    const repo = await hub.repository();
    const cwd = folder({
      "debship.yml": `releases: all\nupstreams:
  - { github: acme/pair, tag: s3cli-v* }
  - { github: acme/pair, tag: v*, keep: 1 }\n`,
    });
    await importWith(repo, cwd);
    expect(await repo.names()).toEqual(["s3cli 1.1.0-1", "s3cli 1.0.0-1", "server 7.1.0-1"]);
    project.release("v8.0.0", [await makeDeb("openssh-server", "99")]);
    await expectRefusal(repo.attempt(["import"], {}, { cwd }), /openssh-server is not one of the names/, 1);
  });

  test("a project that has only changed how it spells its tags has one", async () => {
    const project = hub.project("acme/respelt");
    for (const tag of ["respelt-1.0", "v1.1"]) project.release(tag, { "respelt-linux-amd64": elfFor("amd64", tag) });
    const { stderr } = await (await hub.repository()).run(["import", "acme/respelt"]);
    expect(stderr).not.toContain("several products");
  });
});

test("a path that the asset does not have is looked for beside the config file", async () => {
  const archive = await tarOf({
    "top/daemon": await program(),
    "top/sample.conf": "upstream's\n",
    "top/prerm": "#!/bin/sh\n",
  });
  hub.project("acme/daemon").release("v1.0", { "daemon-linux-amd64.tar": archive });
  const config = `upstreams:
  - github: acme/daemon
    app: .
    services: units/*.service
    postinst: scripts/postinst
    prerm: prerm
    files: [sample.conf -> /etc/daemon/sample.conf, daemon.conf -> /etc/daemon/]\n`;
  const cwd = folder({
    "apt/debship.yml": config,
    "apt/units/daemon.service": "[Service]\nExecStart=/usr/bin/daemon\n[Install]\nWantedBy=multi-user.target\n",
    "apt/scripts/postinst": "#!/bin/sh\nset -e\necho from the collection\n",
    "apt/prerm": "#!/bin/sh\nexit 1\n",
    "apt/sample.conf": "collection's\n",
    "apt/daemon.conf": "collection's\n",
  });
  const repo = await hub.repository();
  const { stdout, stderr } = await importWith(repo, cwd, "--config=apt/debship.yml", "--json");
  const deb = join(repo.path, JSON.parse(stdout).changes[0].added[0].filename);
  const tree = await unpack(deb);
  expect([read(tree, "etc/daemon/sample.conf"), read(tree, "etc/daemon/daemon.conf")]).toEqual([
    "upstream's\n",
    "collection's\n",
  ]);
  expect(await sh([join(tree, "usr/bin/daemon")])).toBe("found");
  expect(await sh(["dpkg-deb", "--info", deb, "postinst"])).toMatch(/from the collection/);
  expect(await sh(["dpkg-deb", "--info", deb, "postinst"])).toMatch(/start daemon\.service/);
  expect(stderr).toMatch(
    /warning: .*prerm: both the asset and your repository have prerm, and the one in the asset is used/,
  );

  write(cwd, { "apt/debship.yml": `${config.replace("scripts/postinst", "nowhere")}    revision: 2\n` });
  await expectRefusal(repo.attempt(["import", "--config=apt/debship.yml"], {}, { cwd }), /postinst: .*nowhere/, 1);
});

test("where two upstreams share a path, the finding is about the one that is held back", async () => {
  const files = { "usr/bin/shared": "#!/bin/sh\n" };
  for (const name of ["zeta", "alpha"])
    hub.project(`acme/${name}`).release("v1.0", [await makeDeb(name, "1.0", { files })]);
  const repo = await hub.repository();
  const { stderr } = await expectRefusal(
    repo.attempt(["import", "acme/zeta", "acme/alpha", "--gate=fail"]),
    /acme\/alpha: v1.0: The gate rejected this release.\nalpha 1.0[^]*zeta also has \/usr\/bin\/shared\. /,
    1,
  );
  expect([await repo.names(), stderr]).toEqual([["zeta 1.0"], expect.stringContaining("conflicts: zeta")]);
});

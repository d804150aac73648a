// Packages against Debian 12's own: what apt does without the gate, what the gate says, and what its lines do.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { compile, downloadDebs, greeter, MAINTAINER, makeDeb } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { cleanRoot, subscribe } from "../kit/root.js";
import { folder, write } from "../kit/system.js";

const PROGRAM = "#!/bin/sh\necho ours\n";
const APT = "apt-get -y --no-install-recommends";

/** A project whose debship.yml the advised lines are put into. */
function project(config, files) {
  const cwd = folder(files);
  const base = { version: "1.0", maintainer: MAINTAINER, description: "our own program", supports: "bookworm" };
  const attempt = (more) => {
    write(cwd, { "debship.yml": stringify({ ...base, ...config, ...more }) });
    return tryDebship(["build", "--json"], { cwd });
  };
  const built = async (more) => {
    const { code, stdout, stderr } = await attempt(more);
    expect(code, stderr).toBe(0);
    return { file: `${cwd}/${JSON.parse(stdout).file}`, stderr };
  };
  return {
    cwd,
    unchecked: async () => (await built({ gate: "off" })).file,
    /** Gives the package that the advised lines make, of which the gate has nothing more to say. */
    async fixed(pattern) {
      const { output } = await expectRefusal(attempt({ gate: "fail" }), pattern);
      const lines = new Set(output.match(/^ {2}[a-z]+: .*/gm));
      const { file, stderr } = await built({ gate: "fail", ...parse([...lines].join("\n")) });
      expect(stderr).not.toContain("gate:");
      return file;
    },
  };
}

describe("on Debian 12", () => {
  let root;
  const install = async (file) => {
    await root.copy(file);
    return root.attempt(`${APT} install /tmp/${basename(file)}`);
  };
  const expectOverwriting = async (file, owner) =>
    expect((await install(file)).output).toMatch(new RegExp(`trying to overwrite .* also in package ${owner}`));
  const expectInstalled = async (file) => expect(await install(file)).toMatchObject({ code: 0 });

  beforeAll(async () => {
    root = await cleanRoot("bookworm", { online: true });
    await root.sh(`apt-get update; ${APT} install fd-find neovim mosquitto-clients yq`);
  });

  test("a completion that fd-find has too", async () => {
    const fd = project({ name: "fd", binaries: "fd", completions: "_fd" }, { fd: PROGRAM, _fd: "#compdef fd\n" });
    await expectOverwriting(await fd.unchecked(), "fd-find");
    await expectInstalled(
      await fd.fixed(
        /users of Debian 12 who have fd-find: fd-find also has \/usr\/share\/zsh\/vendor-completions\/_fd\. /,
      ),
    );
    expect(await root.sh("fd")).toBe("ours");
  });

  test("files of neovim and of its runtime get one line, which keeps the conflicts that were there", async () => {
    const config = {
      name: "nvim",
      binaries: "nvim",
      files: "menu.vim -> /usr/share/nvim/runtime/",
      conflicts: "vi-old",
    };
    const nvim = project(config, { nvim: PROGRAM, "menu.vim": "\n" });
    await expectOverwriting(await nvim.unchecked(), "neovim");
    await expectInstalled(
      await nvim.fixed(/neovim also has \/usr\/bin\/nvim\. [^]*conflicts: vi-old, neovim, neovim-runtime\n/),
    );
    expect(await root.sh("nvim")).toBe("ours");
  });

  test("a library that libcjson1 has too, and what depends on that stays", async () => {
    const cjson = project({ name: "cjson", files: "libcjson.so.1 -> /usr/lib/x86_64-linux-gnu/" });
    const flags = ["-shared", "-fPIC", "-Wl,-soname,libcjson.so.1"];
    await compile("void cJSON_Parse(void) {}", { cwd: cjson.cwd, name: "libcjson.so.1", flags });
    await expectOverwriting(await cjson.unchecked(), "libcjson1");
    await expectInstalled(await cjson.fixed(/libcjson1 also has \/usr\/lib\/x86_64-linux-gnu\/libcjson\.so\.1\. /));
    expect(await root.sh("dpkg-query -Wf '${Status}' mosquitto-clients")).toBe("install ok installed");
  });

  test("a program of login, which cannot be removed, gets another name", async () => {
    const seek = project(
      { name: "seek", binaries: ["bin/seek", "bin/sg"] },
      { "bin/seek": PROGRAM, "bin/sg": PROGRAM },
    );
    await expectOverwriting(await seek.unchecked(), "login");
    await expectInstalled(await seek.fixed(/for all users of Debian 12: login also has \/usr\/bin\/sg\. /));
    expect(await root.sh("seek; seek-sg")).toBe("ours\nours");
  });

  describe("with a name that Debian has too", () => {
    let repo;
    const publish = async (file) => {
      await repo.publish(file, ["--keyring-name=shop", `--url=${repo.url}`]);
      await subscribe(root, repo.url, "shop");
    };
    const has = async (path) => (await root.attempt(`test -e ${path}`)).code === 0;
    beforeAll(async () => {
      repo = await folderRepository();
    });

    /** Under the advised name an upgrade changes nothing, and ours can be had. Under Debian's it takes `lost` away. */
    async function expectReplacing(name, ours, pattern, lost) {
      await publish(await ours.fixed(pattern));
      await root.sh(`${APT} install --only-upgrade ${name}`);
      expect(await has(lost)).toBe(true);
      expect(await root.sh(`${APT} install ${name}-upstream >/dev/null 2>&1; ${name}`)).toBe("ours");
      await root.sh(`${APT} install ${name}`);
      expect(await has(lost)).toBe(true);
      await publish(await ours.unchecked());
      await root.sh(`${APT} install --only-upgrade ${name}`);
      expect(await has(lost)).toBe(false);
    }

    test("yq replaces another program", async () => {
      const yq = project({ name: "yq", version: "4.44.1", binaries: "yq" }, { yq: PROGRAM });
      await expectReplacing(
        "yq",
        yq,
        /jq wrapper.*"apt upgrade" replaces the distro's package.*These users lose tomlq and xq-python/,
        "/usr/bin/tomlq",
      );
    });

    test("prometheus takes Debian's service away", async () => {
      await root.sh(`${APT} install prometheus`);
      const config = { name: "prometheus", version: "3.1.0", homepage: "https://prometheus.io", binaries: "prom*" };
      const prometheus = project(config, { prometheus: PROGRAM, promtool: PROGRAM });
      const unit = "/lib/systemd/system/prometheus.service";
      await expectReplacing("prometheus", prometheus, /These users lose prometheus\.service\./, unit);
    });

    test("delta is hidden by another program", async () => {
      const config = {
        name: "delta",
        version: "0.18.2",
        homepage: "https://github.com/example/delta",
        binaries: "delta",
      };
      const delta = project(config, { delta: PROGRAM });
      await publish(await delta.unchecked());
      await root.sh(`${APT} install delta`);
      expect(await has("/usr/bin/delta")).toBe(false);
      await publish(await delta.fixed(/by hand: "apt install delta" gives them the distro's delta 2006\.08\.03/));
      expect(await root.sh(`${APT} install delta-example >/dev/null 2>&1; delta`)).toBe("ours");
    });
  });
});

describe("what the gate says of", () => {
  const FD = { "usr/share/zsh/vendor-completions/_fd": "#compdef fd\n" };
  const check = (debs, ...flags) => tryDebship(["check", ...debs, "--supports=bookworm", "--gate=fail", ...flags]);
  const expectSilence = async (...debs) => {
    const { code, stderr } = await check(await Promise.all(debs));
    expect(stderr).not.toMatch(/warning|error/);
    expect(code).toBe(0);
  };
  const diverting = (path) => ({
    "DEBIAN/preinst": `#!/bin/sh\ndpkg-divert --package ours --rename --add ${path}\n`,
  });

  test.each([
    ["Replaces", "ours", { Replaces: "fd-find" }, FD],
    ["Breaks with a version", "ours", { Breaks: "fd-find (<< 9)" }, FD],
    ["a conflict with what the owner provides", "ours", { Conflicts: "mail-transport-agent" }, { "usr/bin/mailq": "" }],
    [
      "the owner's conflict with what ours provides",
      "ours",
      { Provides: "mail-transport-agent" },
      { "usr/bin/mailq": "" },
    ],
    ["a conflict with what the owner needs", "ours", { Conflicts: "neovim-runtime" }, { "usr/bin/nvim": "" }],
    ["a diversion", "ours", {}, { ...FD, ...diverting("/usr/share/zsh/vendor-completions/_fd") }],
    [
      "a newer version of the same project",
      "fd-find",
      { Homepage: "https://github.com/sharkdp/fd" },
      { ...FD, "usr/bin/fdfind": "" },
    ],
  ])("%s: nothing", (_, name, fields, files) => expectSilence(makeDeb(name, "99", { fields, files })));

  test("Debian's own zutils, whose script works out what to divert: nothing", async () => {
    await expectSilence(...(await downloadDebs(["zutils"])));
  });

  test("a file that Debian's packages share, so that one may divert it: a warning", async () => {
    const deb = await makeDeb("ours", "1", { files: { "usr/share/vim/vim90/doc/help.txt": "" } });
    const { code, stderr } = await check([deb]);
    expect(stderr).toMatch(/warning: gate: .*unless vim-runtime diverts the file/);
    expect(code).toBe(0);
  });

  test("a conflict with older versions only, and a diversion of another file: a fault", async () => {
    const files = { ...FD, ...diverting("/usr/bin/fdfind") };
    const deb = await makeDeb("ours", "1", { fields: { Conflicts: "fd-find (<< 8)" }, files });
    await expectRefusal(check([deb]), /fd-find also has .*_fd\. dpkg stops with "trying to overwrite"\./);
  });

  test("a file that Debian has outside /usr: that it is overwritten in silence", async () => {
    const deb = await makeDeb("ours", "1", { files: { "usr/bin/ed": "" } });
    await expectRefusal(
      check([deb]),
      /dpkg has recorded that file as \/bin\/ed, so it overwrites the file with no warning/,
    );
  });

  test("a file of its own dependency: not to conflict with that", async () => {
    const deb = await makeDeb("ours", "1", {
      fields: { Depends: "neovim" },
      files: { "usr/share/nvim/runtime/menu.vim": "" },
    });
    await expectRefusal(
      check([deb]),
      /ours needs neovim-runtime, so it cannot be removed\. Remove the file from your package/,
    );
  });

  test("the same project, hidden by Debian's epoch: to use that epoch", async () => {
    const deb = await makeDeb("git", "2.99", { fields: { Homepage: "https://git-scm.com" } });
    await expectRefusal(check([deb]), /The distro's version is higher only because of its epoch.*\n {2}epoch: 1\n/);
  });

  test("an older version of the same project: a warning", async () => {
    const deb = await makeDeb("fd-find", "1", { fields: { Homepage: "https://github.com/sharkdp/fd" } });
    const { code, stderr } = await check([deb]);
    expect(stderr).toMatch(/warning: gate: fd-find 1, .*\nIt is the same project/);
    expect(code).toBe(0);
  });

  test("a fault, unless it is told to fail: a warning", async () => {
    const { stderr } = await debship(["check", await makeDeb("ours", "1", { files: FD }), "--supports=bookworm"]);
    expect(stderr).toMatch(/warning: gate: ours 1, for users of Debian 12 who have fd-find/);
  });

  test("a library whose package has another name: which that is", async () => {
    const soname = "libapr-1.so.0";
    const library = await compile("void own(void) {}", { name: soname, flags: ["-shared", `-Wl,-soname,${soname}`] });
    const program = await compile(greeter("hi"), { flags: ["-Wl,--no-as-needed", library] });
    const needing = (Depends) =>
      makeDeb("ours", "1", {
        architecture: "amd64",
        fields: { Depends },
        files: { "usr/bin/ours": readFileSync(program) },
      });
    expect((await check([await needing("libc6")])).stderr).toMatch(/libapr-1\.so\.0 .*add to "depends": libapr1\)/);
    await expectSilence(needing("libc6, libapr1"));
  });
});

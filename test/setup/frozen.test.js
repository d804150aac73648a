// A Python program with dependencies, through init, build and an install. Debian 13 has PyInstaller as a package.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { CLI, expectRefusal, PRODUCT } from "../kit/debship.js";
import { initialised } from "../kit/init.js";
import { cleanRoot } from "../kit/root.js";
import { asRoot, read, sh, write } from "../kit/system.js";

const FILES = {
  "requirements.txt": "six\n",
  "main.py": `import pathlib, six, app.version
print(six.ensure_str(app.version.__version__), (pathlib.Path(app.__file__).parent / "word.txt").read_text())
`,
  "app/__init__.py": "",
  "app/version.py": '__version__ = "0.0.0"\n',
  "app/word.txt": "hello",
};

const BUILD =
  "cd /tmp/tool; ../node ../dist/cli.js build --version=v2.5.0 --build-in=host --test-in=none --compression=none";

let builder, said;
beforeAll(async () => {
  const { cwd } = await initialised(FILES);
  // Debian has another version than the one that init pins.
  write(cwd, { "debship.yml": read(cwd, "debship.yml").replace(/pyinstaller==\S+/, "pyinstaller") });
  builder = await cleanRoot("trixie-builder", { online: true });
  await sh(asRoot(["cp", "-r", CLI[0], join(PRODUCT, "dist"), cwd, join(builder.path, "tmp")]));
  // pip finds the distro's packages in place of a registry's. Headers are needed only to compile a dependency.
  said = await builder.sh(`export PYTHONPATH=/usr/lib/python3/dist-packages PIP_NO_INDEX=1 PIP_NO_DEPS=1
${BUILD} --build-depends=python3-venv,python3-six --supports=trixie`);
});

async function userOf(release) {
  const root = await cleanRoot(release);
  await root.copy(join(builder.path, "tmp/tool/debs/tool_2.5.0-1_amd64.deb"));
  return root;
}

test("it is frozen with its dependency, its data and the tag's version", async () => {
  expect(await (await userOf("trixie")).sh("dpkg -i /tmp/tool_*.deb >/dev/null; tool")).toBe("2.5.0 hello");
});

test("frozen on Debian 13, it is refused by Debian 12's apt, and by supports", async () => {
  expect(said).toMatch(/needs libc6 2\.38, so it installs on Debian 13.*, but not on Debian 11, Debian 12/);
  expect(await (await userOf("bookworm")).attempt("apt-get install -y /tmp/tool_*.deb")).toMatchObject({
    code: 100,
    output: expect.stringContaining("libc6 (>= 2.38)"),
  });
  await expectRefusal(
    builder.attempt(`${BUILD} --build-command=: --build-depends=python3-six --supports=bookworm`),
    /lib\S+ inside \/usr\/bin\/tool needs glibc 2\.38, and Debian 12 has 2\.36[^]*build-in: bookworm/,
  );
});

// A Python program with dependencies, through init, build and an install. Debian 13 has PyInstaller as a package.
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, PRODUCT } from "../kit/debship.js";
import { initialised } from "../kit/init.js";
import { cleanRoot } from "../kit/root.js";
import { asRoot, sh } from "../kit/system.js";

test("it is frozen with its dependency, its data and the tag's version", async () => {
  const files = {
    "requirements.txt": "six\n",
    "main.py": `import pathlib, six, app.version
print(six.ensure_str(app.version.__version__), (pathlib.Path(app.__file__).parent / "word.txt").read_text())
`,
    "app/__init__.py": "",
    "app/version.py": '__version__ = "0.0.0"\n',
    "app/word.txt": "hello",
  };
  const [{ cwd }, builder, user] = await Promise.all([
    initialised(files),
    cleanRoot("trixie-builder", { online: true }),
    cleanRoot("trixie"),
  ]);
  await sh(asRoot(["cp", "-r", CLI[0], join(PRODUCT, "dist"), cwd, join(builder.path, "tmp")]));
  // pip finds the distro's packages in place of a registry's. Headers are needed only to compile a dependency.
  await builder.sh(`cd /tmp/tool; export PYTHONPATH=/usr/lib/python3/dist-packages PIP_NO_INDEX=1 PIP_NO_DEPS=1
../node ../dist/cli.js build --version=v2.5.0 --build-in=host --build-depends=python3-venv,python3-six --supports=trixie --compression=none`);
  await user.copy(join(builder.path, "tmp/tool/debs/tool_2.5.0-1_amd64.deb"));
  expect(await user.sh("dpkg -i /tmp/tool_*.deb >/dev/null; tool")).toBe("2.5.0 hello");
});

// Servers with a web interface, and projects that are only data: through init, doctor, the build and the trial.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GO_SERVER, RUST_SERVER } from "../kit/app-projects.js";
import { debship } from "../kit/debship.js";
import { initialised } from "../kit/init.js";
import { fieldOf, listing, unpack } from "../kit/packages.js";
import { folder, sh } from "../kit/system.js";

async function built(files, name) {
  const { cwd, env, config } = await initialised(files, { name, tags: ["v2.5.0"] });
  expect(config).toMatchObject({ "test-in": "bookworm", gate: "fail" });
  const { checks } = JSON.parse((await debship(["doctor", "--json"], { cwd, env })).stdout);
  expect(checks.filter(({ status }) => status === "missing")).toEqual([]);
  // The distro's own Go and Rust, which need no settings of the user's.
  const tools = { PATH: `/usr/bin:${process.env.PATH}`, GOCACHE: folder(), GOPROXY: "off", npm_config_offline: "true" };
  const args = ["build", "--json", "--build-in=host", "--supports=bookworm"];
  const file = join(cwd, JSON.parse((await debship(args, { cwd, env: { ...env, ...tools } })).stdout).file);
  const paths = Object.keys(await listing(file)).filter((path) => !/\/$|^\/usr\/share\/(doc|lintian)\//.test(path));
  return { config, file, paths, top: await unpack(file) };
}

test.each([
  ["go", GO_SERVER],
  ["rust", RUST_SERVER],
])("a server in %s holds the pages that Node builds", async (language, files) => {
  const { config, top } = await built(files);
  expect([config.setup].flat().join(" ")).toBe(`${language} node`);
  expect(await sh([join(top, "usr/bin/tool")])).toBe("tool works");
});

test("a font is installed once, where fontconfig finds it", async () => {
  const font = readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf");
  const files = {
    "README.md": "# Plain\n\nA typeface for code.\n",
    "fonts/ttf/Plain-Regular.ttf": font,
    "fonts/otf/Plain-Regular.otf": font,
    "fonts/variable/Plain[wght].ttf": font,
    "docs/Other.ttf": font,
    "scripts/release.sh": "#!/bin/sh\n",
  };
  const { file, paths, top } = await built(files, "plain-font");
  expect(file).toMatch(/\/fonts-plain_2\.5\.0-1_all\.deb$/);
  expect(await fieldOf(file, "Section")).toBe("fonts");
  expect(paths).toEqual(["/usr/share/fonts/truetype/plain/Plain-Regular.ttf"]);
  expect(await sh(["fc-scan", "--format=%{family}", join(top, "usr/share/fonts")])).toBe("DejaVu Sans Mono");
});

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"/>\n';

test("an icon theme is installed without the project's other files, and GTK can index it", async () => {
  const files = {
    "index.theme":
      "[Icon Theme]\nName=Plain Icons\nComment=flat icons\nInherits=hicolor\nDirectories=scalable/apps\n\n[scalable/apps]\nSize=16\n",
    "scalable/apps/editor.svg": SVG,
    "preview.svg": SVG,
    "install.sh": "#!/bin/sh\n",
  };
  const { file, paths, top } = await built(files, "plain");
  expect(file).toMatch(/\/plain-icon-theme_2\.5\.0-1_all\.deb$/);
  expect(await fieldOf(file, "Depends")).toBe("hicolor-icon-theme");
  const home = "/usr/share/icons/Plain-Icons";
  expect(paths).toEqual([`${home}/index.theme`, `${home}/scalable/apps/editor.svg`]);
  await sh(["gtk-update-icon-cache", "--quiet", join(top, home)]);
  expect(readFileSync(join(top, home, "icon-theme.cache"), "latin1")).toContain("editor");
});

test("a set of icons that is no theme is installed as it is", async () => {
  const files = { "icons/add.svg": SVG, "icons/arrows/up.svg": SVG, "logo.svg": SVG, "docs/preview.svg": SVG };
  const { paths } = await built(files, "plain-icons");
  expect(paths).toEqual(["/usr/share/icons/plain-icons/add.svg", "/usr/share/icons/plain-icons/arrows/up.svg"]);
});

test("every desktop theme of a project is installed under its folder's name", async () => {
  const theme = (name) => ({
    [`themes/${name}/index.theme`]: `[Desktop Entry]\nType=X-GNOME-Metatheme\nName=${name}\nComment=a flat theme\n`,
    [`themes/${name}/gtk-3.0/gtk.css`]: "* { color: black; }\n",
  });
  const { file, paths } = await built({ ...theme("Plain"), ...theme("Plain-Dark") }, "gtk");
  expect(file).toMatch(/\/plain-theme_2\.5\.0-1_all\.deb$/);
  expect(paths.filter((path) => path.endsWith(".css")).sort()).toEqual([
    "/usr/share/themes/Plain-Dark/gtk-3.0/gtk.css",
    "/usr/share/themes/Plain/gtk-3.0/gtk.css",
  ]);
});

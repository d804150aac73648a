// A first guess at how a project is built, as inputs of release.yml.
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { isFile, isFolder } from "../base/paths";
import { readText } from "../base/text";
import { toPackageName } from "../debian/names";

export interface Guess {
  kind: string;
  name?: string;
  description?: string;
  inputs: Record<string, string>;
}

const read = (path: string) => (isFile(path) ? readText(path) : undefined);

/** A string from one table of a TOML file, which is all that we need of TOML. */
function tomlValue(text: string, table: string, key = "[\\w.-]+"): { key: string; value: string } | undefined {
  const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(table)) ?? "";
  const [, name, , value] = new RegExp(`^"?(${key})"? *= *("""|'''|"|')([^]*?)(?<!\\\\)\\2`, "m").exec(body) ?? [];
  return name && value?.trim()
    ? { key: name, value: value.replace(/\\(")|\\?\s+/g, (_, mark?: string) => mark ?? " ").trim() }
    : undefined;
}

const safe = (name: string | undefined) => (name && /^\w[\w.+-]*$/.test(name) ? name : undefined);

function go(fallback: string): Guess | undefined {
  const manifest = read("go.mod");
  if (!manifest) return undefined;
  const name = safe(basename(/^module +(\S+?)(\/v\d+)?$/m.exec(manifest)?.[1] ?? "")) ?? fallback;
  const [output, packages] = isFolder("cmd") && !isFile("main.go") ? ["", "./cmd/..."] : [name, "."];
  const command = `CGO_ENABLED=0 go build -trimpath -ldflags "-s -w" -o build/bin/${output} ${packages}`;
  return {
    kind: "Go",
    name,
    inputs: { setup: "go", "build-command": command, binaries: `build/bin/${output || "*"}` },
  };
}

function rust(fallback: string): Guess | undefined {
  const manifest = read("Cargo.toml");
  if (!manifest) return undefined;
  const name = safe(tomlValue(manifest, "[package]", "name")?.value) ?? fallback;
  const binaries = `target/release/${safe(tomlValue(manifest, "[[bin]]", "name")?.value) ?? name}`;
  const command = `CARGO_PROFILE_RELEASE_STRIP=true cargo build --release${isFile("Cargo.lock") ? " --locked" : ""}`;
  return {
    kind: "Rust",
    name,
    description: tomlValue(manifest, "[package]", "description")?.value,
    inputs: { setup: "rust", "build-command": command, binaries },
  };
}

function node(): Guess | undefined {
  const text = read("package.json");
  if (!text) return undefined;
  let manifest: Record<string, unknown>;
  try {
    manifest = { ...(JSON.parse(text) as object) };
  } catch {
    return undefined;
  }
  const [name, description] = [manifest.name, manifest.description].map((value) =>
    typeof value === "string" ? value : undefined,
  );
  // Many projects have a package.json only for their tools.
  if (!manifest.bin && ["pyproject.toml", "CMakeLists.txt", "Makefile"].some(isFile)) return undefined;
  const command = [
    isFile("package-lock.json") ? "npm ci" : "npm install",
    "npm run build --if-present",
    'npm install --global --prefix stage/usr "./$(npm pack --silent | tail -n 1)"',
  ];
  const inputs = {
    setup: "node",
    architectures: "all",
    "build-command": command.join("\n"),
    root: "stage",
    depends: "nodejs",
  };
  return { kind: "Node", name: name && basename(name), description, inputs };
}

function python(fallback: string): Guess | undefined {
  const isPackage = isFile("pyproject.toml") || isFile("setup.py");
  const someScript = safe(readdirSync(".").find((file) => file.endsWith(".py")));
  if (!isPackage && !(isFile("requirements.txt") && someScript && !isFile("CMakeLists.txt"))) return undefined;
  const manifest = read("pyproject.toml") ?? "";
  const table = manifest.includes("[project]") ? "project" : "tool.poetry";
  const name = safe(tomlValue(manifest, `[${table}]`, "name")?.value) ?? fallback;
  const program = safe(tomlValue(manifest, `[${table}.scripts]`)?.key) ?? name;
  const script = [`${name}.py`, "main.py"].find(isFile) ?? someScript ?? "main.py";
  const command = [
    `pip install ${isPackage ? "." : "-r requirements.txt"} pyinstaller`,
    `pyinstaller --onefile --name ${program} ${isPackage ? `"$(command -v ${program})"` : script}`,
  ];
  return {
    kind: "Python",
    name,
    description: tomlValue(manifest, `[${table}]`, "description")?.value,
    inputs: { setup: "python", "build-command": command.join("\n"), binaries: `dist/${program}` },
  };
}

function cmake(fallback: string): Guess | undefined {
  const lists = read("CMakeLists.txt");
  if (!lists) return undefined;
  const name = safe(/^\s*project\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? fallback;
  const command =
    "cmake -B build -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr\ncmake --build build --parallel";
  const program = safe(/^\s*add_executable\s*\(\s*([^\s)]+)/im.exec(lists)?.[1]) ?? name;
  const installs = /^\s*(install|add_subdirectory)\s*\(/im.test(lists);
  const inputs: Guess["inputs"] = installs
    ? { "build-command": `${command}\nDESTDIR=stage cmake --install build --strip`, root: "stage" }
    : { "build-command": command, binaries: `build/${program}` };
  return { kind: "CMake", name, inputs };
}

function make(fallback: string): Guess | undefined {
  const makefile = read("Makefile") ?? read("makefile") ?? read("GNUmakefile");
  if (!makefile) return undefined;
  if (/^install\s*:/m.test(makefile) && makefile.includes("DESTDIR")) {
    return {
      kind: "Make",
      inputs: {
        "build-command": 'make PREFIX=/usr prefix=/usr\nmake install DESTDIR="$PWD/stage" PREFIX=/usr prefix=/usr',
        root: "stage",
      },
    };
  }
  const expanded = makefile.replace(
    /\$[({](\w+)[)}]/g,
    (whole, variable: string) => new RegExp(`^${variable}\\s*[:?]?= *(\\S+) *$`, "m").exec(makefile)?.[1] ?? whole,
  );
  const first =
    /^all\s*:\s*(\w[\w./-]*)\s*$/m.exec(expanded)?.[1] ??
    /^(?!all|build|clean|install|test)(\w[\w./-]*)(?<!\.o)\s*:(?!=)/m.exec(expanded)?.[1];
  return {
    kind: "Make",
    inputs: { "build-command": "make", binaries: first ?? /-o +(\w[\w./-]*)/.exec(makefile)?.[1] ?? fallback },
  };
}

function debianFolder(): Guess | undefined {
  return isFile("debian/control") ? { kind: "Debian source", inputs: { source: "." } } : undefined;
}

/** `fallback` is the project's name where its files give none. */
export function detectProject(fallback: string): Guess | undefined {
  for (const detect of [debianFolder, go, rust, node, python, cmake, make]) {
    const guess = detect(fallback);
    if (guess) return { ...guess, name: guess.name && toPackageName(guess.name) };
  }
  return undefined;
}

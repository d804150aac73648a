import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
const project = resolve(import.meta.dirname, "..");
const cli = join(project, "dist/cli.js");
const work = mkdtempSync(join(tmpdir(), "debship-demo-"));
const repository = ["--repository", `file://${work}/remote.git`];
function step(title, [tool, ...args], options) {
    console.log(`\n== ${title}`);
    execFileSync(tool, args, { cwd: work, stdio: "inherit", ...options });
}
async function privateApt(url) {
    const root = join(work, "apt");
    for (const folder of [
        "etc/apt/apt.conf.d",
        "etc/apt/preferences.d",
        "etc/apt/sources.list.d",
        "var/lib/apt/lists/partial",
        "var/cache/apt/archives/partial",
        "var/lib/dpkg/info",
        "var/lib/dpkg/updates",
        "var/log/apt",
    ]) {
        mkdirSync(join(root, folder), { recursive: true });
    }
    const sources = await (await fetch(`${url}stable.sources`)).text();
    writeFileSync(join(root, "key.gpg"), Buffer.from(await (await fetch(`${url}key.gpg`)).arrayBuffer()));
    writeFileSync(join(root, "etc/apt/sources.list.d/demo.sources"), sources.replace(/^Signed-By:.*/m, `Signed-By: ${root}/key.gpg`));
    writeFileSync(join(root, "var/lib/dpkg/status"), "");
    const dpkgOptions = [`--root=${root}`, `--log=${root}/dpkg.log`, "--force-not-root", "--force-bad-path"];
    writeFileSync(join(root, "apt.conf"), `Dir "${root}"; Dir::State::status "${root}/var/lib/dpkg/status"; Dir::Bin::dpkg "/usr/bin/dpkg"; Dpkg::Use-Pty "false";
DPkg::Options { ${dpkgOptions.map((option) => `"${option}";`).join(" ")} };
APT::Sandbox::User "root"; Acquire::http::Proxy "DIRECT";`);
    return { env: { ...process.env, APT_CONFIG: join(root, "apt.conf") } };
}
let server;
try {
    step("Build examples/script", [process.execPath, cli, "build", "--version", "v1.0.0", "--test-in", "none", "--output", join(work, "debs")], { cwd: join(project, "examples/script") });
    step("Make a throw-away key", [process.execPath, cli, "keygen"]);
    step("Make an empty git repository", ["git", "init", "--quiet", "--bare", "remote.git"]);
    const serving = spawn(process.execPath, [cli, "serve", "--port", "0", ...repository], {
        cwd: work,
        stdio: ["ignore", "pipe", "ignore"],
    });
    server = serving;
    const [url = ""] = /http:\S+/.exec(String(await once(serving.stdout, "data"))) ?? [];
    step(`Publish to its gh-pages branch, served at ${url}`, [
        process.execPath,
        cli,
        "publish",
        "debs",
        "--signing-key",
        "signing-key.asc",
        "--url",
        url,
        ...repository,
    ]);
    const apt = await privateApt(url);
    step("Let apt verify the repository", ["apt-get", "update", "--error-on=any"], apt);
    step("Let apt install the package, below the demo's folder", ["apt-get", "install", "--yes", "today"], apt);
    step("Run it", [join(work, "apt/usr/bin/today")]);
    console.log("\napt verified the repository's signature and installed the package.");
}
finally {
    server?.kill();
    rmSync(work, { recursive: true, force: true });
}

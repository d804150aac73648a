// The names are real projects' own.
import { describe, expect, test } from "vitest";
import { readAssetName, withoutPlatform } from "../../src/upstream/releases/choice/asset-name";
import { findCandidates, guessOf } from "../../src/upstream/releases/choice/candidates";
import { choose } from "../../src/upstream/releases/choice/choose";
import { outranksRelease, versionOf } from "../../src/upstream/releases/choice/releases";
import { checksumFilesFor, listedHashes } from "../../src/upstream/releases/checksums";

const rows = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/));

// Name, tag, product, architecture, libc. The repository's name is no help here.
const BUILDS = rows(`
  ripgrep-15.2.0-x86_64-unknown-linux-musl.tar.gz 15.2.0 ripgrep amd64 musl
  ripgrep-15.2.0-aarch64-unknown-linux-gnu.tar.gz 15.2.0 ripgrep arm64 glibc
  bat-v0.26.1-arm-unknown-linux-gnueabihf.tar.gz v0.26.1 bat armhf glibc
  bat-v0.23.0-i686-unknown-linux-gnu.tar.gz v0.23.0 bat i386 glibc
  uv-armv7-unknown-linux-gnueabihf.tar.gz 0.9.1 uv armhf glibc
  uv-arm-unknown-linux-musleabi.tar.gz 0.9.1 uv armel musl
  eza_x86_64-unknown-linux-musl.tar.gz v0.23.4 eza amd64 musl
  deno-x86_64-unknown-linux-gnu.zip v2.5.0 deno amd64 glibc
  typst-aarch64-unknown-linux-musl.tar.xz v0.14.0 typst arm64 musl
  rust-analyzer-x86_64-unknown-linux-gnu.gz 2026-08-17.4 rust-analyzer amd64 glibc
  helix-25.07.1-x86_64-linux.tar.xz 25.07.1 helix amd64
  mise-v2026.8.10-linux-x64-musl.tar.gz v2026.8.10 mise amd64 musl
  dart-sass-1.103.1-linux-arm64-musl.tar.gz 1.103.1 dart-sass arm64 musl
  bun-linux-x64.zip bun-v1.4.0 bun amd64
  biome-linux-arm64 @biomejs/biome@2.5.10 biome arm64
  kustomize_v5.8.1_linux_amd64.tar.gz kustomize/v5.8.1 kustomize amd64
  fzf-0.74.3-linux_amd64.tar.gz v0.74.3 fzf amd64
  gh_2.98.0_linux_armv6.tar.gz v2.98.0 gh armhf
  gh_2.98.0_linux_386.tar.gz v2.98.0 gh i386
  k9s_Linux_armv7.tar.gz v0.50.0 k9s armhf
  nats-server-v2.14.5-linux-arm7.tar.gz v2.14.5 nats-server armhf
  dasel_linux_arm32 v2.8.1 dasel armhf
  armv7-linux-feroxbuster.zip v2.13.0 feroxbuster armhf
  hub-linux-arm-2.14.2.tgz v2.14.2 hub armhf
  trivy_0.42.1_Linux-ARM.tar.gz v0.42.1 trivy armhf
  trivy_0.70.0_Linux-64bit.tar.gz v0.70.0 trivy amd64
  trivy_0.70.0_Linux-32bit.tar.gz v0.70.0 trivy i386
  trivy_0.70.0_Linux-ARM64.tar.gz v0.70.0 trivy arm64
  vale_3.18.0_Linux_64-bit.tar.gz v3.18.0 vale amd64
  micro-2.0.15-linux64-static.tar.gz v2.0.15 micro amd64 static
  ninja-linux.zip v1.13.1 ninja amd64
  ninja-linux-aarch64.zip v1.13.1 ninja arm64
  jq-linux-amd64 jq-1.8.2 jq amd64
  jq-linux32 jq-1.6 jq i386
  jq-linux64 jq-1.6 jq amd64
  direnv.linux-arm64 v2.37.1 direnv arm64
  sops-v3.13.3.linux.amd64 v3.13.3 sops amd64
  shellcheck-v0.11.0.linux.aarch64.tar.xz v0.11.0 shellcheck arm64
  prometheus-3.14.0.linux-amd64.tar.gz v3.14.0 prometheus amd64
  restic_0.19.1_linux_arm64.bz2 v0.19.1 restic arm64
  ollama-linux-amd64.tar.zst v0.13.0 ollama amd64
  syncthing-linux-arm64-v2.1.3.tar.gz v2.1.3 syncthing arm64
  hugo_0.165.0_linux-amd64.tar.gz v0.165.0 hugo amd64
  hugo_extended_0.165.0_linux-amd64.tar.gz v0.165.0 hugo-extended amd64
  docker-compose-linux-aarch64 v2.40.0 docker-compose arm64
  buf-Linux-x86_64.tar.gz v1.59.0 buf amd64
  protoc-22.2-linux-aarch_64.zip v22.2 protoc arm64
  protoc-22.2-linux-ppcle_64.zip v22.2 protoc ppc64el
  protoc-22.2-linux-s390_64.zip v22.2 protoc s390x
  protoc-22.2-linux-x86_32.zip v22.2 protoc i386
  wasm-pack-v0.13.1-x86_64-unknown-linux-musl.tar.gz v0.13.1 wasm-pack amd64 musl
  src_linux_amd64 6.9.0 src amd64
  tool-1.386.0-linux-arm64.tar.gz v1.386.0 tool arm64
  tool_0.64_linux_riscv64.tbz v0.64 tool riscv64
`);

const candidatesOf = (names, tag, wishes = {}) => {
  const all = { repo: "project", assets: [], names: [], architectures: [], ...wishes };
  return [findCandidates({ tag, assets: names.map((name) => ({ name, isComplete: true })) }, all), all];
};

test.each(BUILDS)("%s is a build for Linux", (name, tag, product, architecture, libc) => {
  const [found] = candidatesOf([name], tag)[0].builds;
  expect([found.product, guessOf(found), found.libc, found.flavour]).toEqual([product, architecture, libc, []]);
});

test("a .deb is a candidate however it is called", () => {
  const names = rows(`
    zoxide_0.10.0-1_armhf.deb upterm_linux_arm64.deb gotop_v4.2.0_linux_amd64.deb OliveTin_linux_armv7.deb
    scala-cli-x86_64-pc-linux.deb OpenLens-6.5.2-366.arm64.deb Insomnia.Core-2023.5.8.deb LocalSend-1.17.0-linux-arm-64.deb
    LocalSend-1.17.0-linux-x86-64.deb Joplin-3.4.1.deb Hiddify-Debian-x64.deb rustdesk-1.4.2-aarch64.deb nvim-linux-x86_64.deb
    fooyin_0.9.2-trixie_amd64.deb tiny-rdm_1.2.5_linux_amd64_webkit2_41.deb foliate_3.3.0_all.deb app-doc_1.0_all.deb
  `).flat();
  const { debs } = candidatesOf(names, "v1.0.0")[0];
  expect(debs.map(({ asset }) => asset.name)).toEqual(names);
  expect(debs.map(({ architecture = "?" }) => architecture).join(" ")).toBe(
    "armhf arm64 amd64 armhf amd64 arm64 ? arm64 amd64 ? amd64 arm64 amd64 amd64 amd64 all all",
  );
});

test.each([
  [
    "for another system",
    "seek-x86_64-apple-darwin.tar.gz seek_Windows_x86_64.zip seek-win64.zip seek.exe seek-freebsd-amd64 seek-aarch64-linux-android.tar.gz seek-macos-arm64 seek-wasm32-wasip1.tar.gz seek-osx.zip seek-x86_64-unknown-illumos.tar.gz seek_1.0_termux_aarch64.deb",
  ],
  [
    "checksums",
    "seek-linux-amd64.tar.gz.sha256 seek_1.0_checksums.txt SHA256SUMS seek-linux-amd64.md5 seek-linux-amd64.sha512sum",
  ],
  [
    "a signature or key",
    "seek-linux-amd64.tar.gz.asc seek-linux-amd64.sig seek-linux-amd64.pem seek_1.0_amd64.deb.minisig",
  ],
  [
    "a statement about the build",
    "seek_linux_amd64.tar.gz.sbom.json seek-linux-amd64.spdx seek-linux-amd64.sbom seek.intoto.jsonl",
  ],
  ["source code", "seek-1.0-src.tar.gz source.tar.gz seek-1.0-vendor.tar.xz seek_1.0.orig.tar.gz"],
  [
    "a debug build or symbols",
    "seek-linux-x64-debug.tar.gz seek-dbgsym_1.0_amd64.deb seek-linux-x64-profile.zip seek-linux-amd64.debug",
  ],
  [
    "another kind of package",
    "seek-1.0-1.x86_64.rpm seek_1.0_linux_amd64.apk seek-1.0-x86_64.pkg.tar.zst seek-1.0-javadoc.jar",
  ],
  [
    "not a package, an archive or a program",
    "install.sh seek-installer.ps1 latest-linux.yml seek-linux-amd64.json.gz seek-linux.7z",
  ],
])("what is %s is left out", (reason, names) => {
  const read = (name) => [name, readAssetName(name, { repo: "seek", tag: "v1.0" })];
  expect(names.split(" ").map(read)).toEqual(names.split(" ").map((name) => [name, reason]));
});

describe("of twins", () => {
  async function chosen(names, wishes) {
    const byName = async (candidate, { name = candidate.product } = {}) => ({ name, architecture: guessOf(candidate) });
    const examiner = { isPublished: () => false, examineDeb: byName, examineBuild: byName };
    const { findings, left, remarks } = await choose(...candidatesOf(names, "v1.0.0", wishes), examiner);
    return { taken: [...findings.keys()].flatMap(({ asset }) => (left.has(asset) ? [] : asset.name)), remarks };
  }

  test.each([
    ["a-x86_64-unknown-linux-musl.tar.gz a-x86_64-unknown-linux-gnu.tar.gz", "depends less on the system's C library"],
    ["aa-linux64-static.tar.gz aa-linux64.tar.gz", "depends less on the system's C library"],
    ["aa_linux_armv6.tar.gz aa_linux_armv7.tar.gz", "runs on older processors"],
    ["aa-arm-unknown-linux-gnueabihf.tar.gz aa-armv7-unknown-linux-musleabihf.tar.gz", "runs on older processors"],
    ["aa_1.0.0_linux_armv6.deb aa_1.0.0_linux_armv7.deb", "runs on older processors"],
    ["aa_linux_amd64.tar.gz aa_linux_amd64v3.tar.gz aa_linux_amd64_v2.tar.gz", "runs on older processors"],
    ["aa-linux-x64-baseline.zip aa-linux-x64.zip", "runs on older processors"],
    ["aa-linux-amd64.tar.zst aa-linux-amd64-rocm.tar.zst", "is the plain flavour"],
    ["aa_1.0.0-jammy_amd64.deb aa_1.0.0-bookworm_amd64.deb aa_1.0.0-ubuntu24.04_amd64.deb", "older distributions"],
    ["aa-debian-11-x64.tar.gz aa-ubuntu-22.04-x64.tar.gz aa-centos7-x64.tar.gz", "older distributions"],
    ["aa-linux-amd64.tar.gz aa-linux-amd64 aa-linux-amd64.zip", "is an archive"],
  ])("the first of %s is taken", async (list, reason) => {
    const names = list.split(" ");
    for (const order of [names, names.toReversed()]) {
      const { taken, remarks } = await chosen(order);
      expect(taken).toEqual([names[0]]);
      expect(remarks.join("\n")).toContain(reason);
    }
  });

  test("a .deb beats an archive, and the main program its companions", async () => {
    const names = [
      "hugo_1.0.0_linux-amd64.deb",
      "hugo_1.0.0_linux-amd64.tar.gz",
      "hugo_1.0.0_linux-arm64.tar.gz",
      "hugo_extended_1.0.0_linux-arm64.tar.gz",
      "hugo-1.0.0.tar.gz",
    ];
    expect((await chosen(names)).taken).toEqual([names[0], names[2]]);
    expect((await chosen(names, { assets: ["*extended*"] })).taken).toEqual([names[3]]);
    expect((await chosen(names, { assets: ["*linux*", "!*.deb", "!*arm*"] })).taken).toEqual([names[1]]);
  });

  test.each([
    ["aa-linux-amd64-gtk.tar.gz aa-linux-amd64-qt.tar.gz", "*gtk*"],
    ["aa-client_linux_amd64.tar.gz aa-server_linux_amd64.tar.gz", "aa-client_*"],
    ["aa-debian-wayland-amd64.deb aa-debian-x11-amd64.deb", "*wayland*"],
    ["qtox-linux-amd64-qt.tar.gz qtox-linux-amd64-sdl.tar.gz", "qtox-*qt*"],
    ["aa-linux-gtk-egl.tar.gz aa-linux-gtk-glx.tar.gz aa-linux-qt-egl.tar.gz", "aa-*gtk*egl*"],
  ])("none of %s is the default, and the line that the error gives decides", async (list, glob) => {
    const names = list.split(" ");
    await expect(chosen(names)).rejects.toThrow(
      `between ${names.join(", ")}.\nChoose with a line such as: assets: "${glob}"`,
    );
    expect((await chosen(names, { assets: [glob] })).taken).toEqual([names[0]]);
  });
});

test.each(
  rows(`
    yq_linux_amd64 yq
    sg-4.1.0-x86_64-unknown-linux-musl sg
    node_exporter-4.1.0.linux-arm64 node_exporter
    sg-v4.1.0 sg
    sg.linux sg
    arm-none-eabi-gcc arm-none-eabi-gcc
    python3.12 python3.12
    base64 base64
    sg-static sg-static
    protoc-gen-go protoc-gen-go
    tool-arm64 tool
    tool-loong64 tool
    tool-mips64le tool
    tool-powerpc64le tool
  `),
)("the program %s is installed as %s", (file, command) => {
  expect(withoutPlatform(file, { repo: "project", tag: "v4.1.0" })).toBe(command);
});

test.each(
  rows(`
    v1.2.3 1.2.3
    2026-08-17.4 2026.08.17.4
    jq-1.8.2 1.8.2
    @biomejs/biome@2.5.10 2.5.10
    kustomize/v5.8.1 5.8.1
    core@2023.5.8 2023.5.8
    curl-8_5_0 8.5.0
    nightly
    v2.0.0-rc.1 2.0.0~rc.1 prerelease
    v2.0.0-20260301 2.0.0~20260301 prerelease
    v2.0.0 2.0.0 prerelease
  `),
)("the tag %s gives the version %s", (tag, version, flag) => {
  expect(versionOf({ tag, isPrerelease: Boolean(flag) })).toBe(version);
});

test("a prerelease's own package may outrank the release", () => {
  const outranks = (version) => outranksRelease(version, { tag: "v1.2.3-rc.1", isPrerelease: true });
  expect(["1.2.3-rc.1", "1.2.3-rc.1-1", "1.2.3rc1", "1.2.3+rc1-1"].map(outranks)).not.toContain(false);
  expect(["1.2.3~rc.1", "1.2.3~rc1-1", "1.2.3-0.rc1", "1.2.2+rc1"].map(outranks)).not.toContain(true);
});

describe("a checksum is found", () => {
  const asset = { name: "seek.1_linux.tar.gz" };
  const hash = "ab".repeat(32);

  test.each([
    ["checksums.txt", `${"cd".repeat(32)}  other.tar.gz\n${hash}  seek.1_linux.tar.gz\n`],
    ["SHA256SUMS", `${hash.toUpperCase()} *./dist/seek~1_linux.tar.gz\r\n`],
    ["seek-1.SHASUMS256.txt", `SHA256 (seek.1_linux.tar.gz) = ${hash}\n`],
    ["seek.1_linux.tar.gz.sha256", `${hash}\n`],
    ["seek.1_linux.sha256sum", `${hash}  seek.1_linux.tar.gz`],
  ])("in %s", (name, text) => {
    const others = ["checksums.txt.sig", "b3sums.txt", "seek.1_darwin.tar.gz", "seek.1_darwin.tar.gz.sha256sum"];
    const assets = [asset.name, name, ...others].map((each) => ({ name: each, isComplete: true }));
    expect(checksumFilesFor(asset, assets).map((each) => each.name)).toEqual([name]);
    expect(listedHashes(asset, { name }, text)).toEqual([["sha256", hash]]);
  });
});

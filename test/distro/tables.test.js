// What src/distro/ says of Debian, beside Debian's own archive. Ubuntu's cannot be reached from every test machine.
import { beforeAll, describe, expect, test } from "vitest";
import { parseStanzas } from "../../src/debian/control";
import { parseRelations } from "../../src/debian/relations";
import { compareVersions } from "../../src/debian/version";
import { ARCHITECTURES, toolPrefix } from "../../src/distro/architectures";
import { ALL_DISTROS, findDistro } from "../../src/distro/distros";
import { IN_EVERY_DISTRO, lookUp, VERSION_KEYS } from "../../src/distro/known-packages";
import { QT_MODULES, t64NameOf } from "../../src/distro/libraries";
import { LIBRARIES } from "../../src/distro/library-table";
import { hasArchitecture } from "../../src/distro/ports";
import { cleanRoot, RELEASES } from "../kit/root.js";
import { read, sh } from "../kit/system.js";

/** These are in the table for the sake of other distros. */
const ABSENT = {
  bookworm: ["libssl1.1"],
  trixie: ["libssl1.1", "libpcre3-dev", "libjavascriptcoregtk-4.0-18", "libwebkit2gtk-4.0-37"],
};

describe.each(RELEASES)("%s", (_, codename) => {
  const distro = findDistro(codename);
  /** By name, also for what a package only provides. */
  const versions = new Map();
  const packages = LIBRARIES.flatMap((library) => library.packages ?? [])
    .filter(({ name }) => !ABSENT[codename].includes(name))
    .map(({ name, sonames, hasT64Name }) => ({
      sonames,
      name: hasT64Name && codename !== "bookworm" ? t64NameOf(name) : name,
    }));
  let root;

  beforeAll(async () => {
    root = await cleanRoot(codename, { online: true });
    await root.sh("apt-get -qq update; apt-cache dumpavail | grep -E '^(Package|Version|Provides): |^$' >/packages");
    for (const stanza of parseStanzas(read(root.path, "packages"))) {
      versions.set(stanza.get("Package"), stanza.get("Version"));
      for (const [{ name, constraint }] of parseRelations(stanza.get("Provides") ?? ""))
        if (!versions.has(name)) versions.set(name, constraint?.version);
    }
  });

  test("has the versions that the table gives, and no package that the table leaves out", () => {
    const series = (version) => /^(\d+:)?\d+(\.\d+)?/.exec(version)[0];
    for (const name of ["libc6", ...VERSION_KEYS.keys()]) {
      const { version } = lookUp({ name }, distro, "amd64");
      expect([name, versions.has(name)]).toEqual([name, version !== undefined]);
      if (!version) continue;
      expect([name, series(versions.get(name))]).toEqual([name, series(version)]);
      expect(compareVersions(versions.get(name), version), name).toBeGreaterThanOrEqual(0);
    }
    expect(IN_EVERY_DISTRO.filter((name) => !versions.has(name))).toEqual([]);
  });

  test("has the architectures that the table gives", async () => {
    const line = await root.sh(`grep '^Architectures:' /var/lib/apt/lists/*_dists_${codename}_InRelease`);
    const inTable = ARCHITECTURES.map(({ name }) => name).filter((name) => hasArchitecture(distro, name));
    expect(line.split(" ").slice(1).sort()).toEqual(["all", ...inTable].sort());
  });

  test("has each library in the package that the table names", async () => {
    await root.sh(`mkdir -m 777 /debs; cd /debs; apt-get -qq download ${packages.map(({ name }) => name).join(" ")}
      for deb in *.deb; do dpkg-deb --info "$deb" md5sums shlibs >"\${deb%%_*}" 2>/dev/null || true; done`);
    // A soname is the start of a file's name, or a link to the file, which only shlibs shows.
    const holds = (name, soname) =>
      [`/${soname}`, `\n${soname.replace(".so.", " ")} `].some((sign) => read(root.path, "debs", name).includes(sign));
    expect(packages.flatMap(({ name, sonames }) => sonames.filter((soname) => !holds(name, soname)))).toEqual([]);
  });

  test("has the packages to build with", () => {
    const names = [
      ...LIBRARIES.filter(({ build }) => build).map(({ build }) => build.package),
      ...[...QT_MODULES.values()].flatMap(({ qt5, qt6 }) => [...qt5, ...qt6]),
    ];
    expect(names.filter((name) => !versions.has(name) && !ABSENT[codename].includes(name))).toEqual([]);
  });
});

test.each(ARCHITECTURES)("dpkg agrees on $name", async ({ name, multiarch, elf }) => {
  const said = await sh(["dpkg-architecture", `--host-arch=${name}`]);
  const value = (key) => new RegExp(`^DEB_HOST_${key}=(.*)`, "m").exec(said)[1];
  expect([value("MULTIARCH"), value("GNU_TYPE")]).toEqual([multiarch, toolPrefix(name)]);
  expect({ bits: Number(value("ARCH_BITS")), isLittleEndian: value("ARCH_ENDIAN") === "little" }).toMatchObject({
    ...(elf.bits && { bits: elf.bits }),
    ...("isLittleEndian" in elf && { isLittleEndian: elf.isLittleEndian }),
  });
});

test("distro-info-data agrees on the number of each release that it knows", () => {
  const rows = ["debian", "ubuntu"].flatMap((vendor) => read(`/usr/share/distro-info/${vendor}.csv`).split("\n"));
  const numbers = new Map(rows.map((row) => row.split(",")).map(([number, , codename]) => [codename, number]));
  const known = ALL_DISTROS.filter(({ codename }) => numbers.get(codename));
  expect(known.length).toBeGreaterThan(10);
  expect(known.map(({ number }) => number)).toEqual(known.map(({ codename }) => numbers.get(codename).split(" ")[0]));
});

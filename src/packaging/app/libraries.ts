// What an upstream's programs depend on. It comes from a table, not from this machine's dpkg, so that the same asset
// gives the same package on any machine and for any architecture.
import { posix } from "node:path";
import { isDefined, unique } from "../../base/collections";
import { words } from "../../base/text";
import { compareVersions } from "../../debian/version";
import { keepsOldLibraryNames } from "../../distro/known-packages";
import type { Binary } from "./programs";

/** `SONAME=PACKAGE` where the package is not named after the library; `*` if it was renamed for 64-bit time. */
const PACKAGES = new Map(
  words(`
  libgcc_s.so.1=libgcc-s1 libstdc++.so.6 libatomic.so.1 libgomp.so.1 libcrypt.so.1 libz.so.1=zlib1g liblzma.so.5
  libbz2.so.1.0=libbz2-1.0 libbz2.so.1=libbz2-1.0 libzstd.so.1 liblz4.so.1 libbrotlidec.so.1=libbrotli1
  libssl.so.3=libssl3* libcrypto.so.3=libssl3* libssl.so.1.1=libssl1.1 libcrypto.so.1.1=libssl1.1
  libgnutls.so.30=libgnutls30* libcurl.so.4=libcurl4* libssh2.so.1=libssh2-1* libgssapi_krb5.so.2 libkrb5.so.3
  libgpgme.so.11=libgpgme11* libsodium.so.23 libsecret-1.so.0 libpcsclite.so.1 libpam.so.0=libpam0g
  libtinfo.so.6 libncurses.so.6 libncursesw.so.6 libreadline.so.8=libreadline8* libedit.so.2
  libsqlite3.so.0 libpq.so.5 libxml2.so.2=libxml2 libexpat.so.1 libyaml-0.so.2 libpcre2-8.so.0 libffi.so.8 libgmp.so.10
  libuuid.so.1 libcap.so.2 libacl.so.1 libseccomp.so.2 libselinux.so.1 libsystemd.so.0 libudev.so.1 libdbus-1.so.3
  libusb-1.0.so.0 libelf.so.1=libelf1* libpcap.so.0.8=libpcap0.8* libnuma.so.1 libfuse.so.2=libfuse2*
  libasound.so.2=libasound2* libpulse.so.0 libpulse-simple.so.0=libpulse0 libcups.so.2=libcups2*
  libX11.so.6 libX11-xcb.so.1 libxcb.so.1 libxcb-render.so.0 libxcb-shape.so.0 libxcb-xfixes.so.0 libxcb-xkb.so.1
  libXext.so.6 libXfixes.so.3 libXrandr.so.2 libXrender.so.1 libXi.so.6 libXtst.so.6 libXcursor.so.1 libXss.so.1
  libXcomposite.so.1 libXdamage.so.1 libXinerama.so.1 libXxf86vm.so.1 libxkbcommon.so.0 libxkbcommon-x11.so.0
  libwayland-client.so.0 libGL.so.1 libEGL.so.1 libvulkan.so.1 libgbm.so.1 libdrm.so.2 libSDL2-2.0.so.0
  libfontconfig.so.1 libfreetype.so.6 libharfbuzz.so.0=libharfbuzz0b libpng16.so.16=libpng16-16* libcairo.so.2
  libcairo-gobject.so.2 libpango-1.0.so.0 libpangocairo-1.0.so.0 libgdk_pixbuf-2.0.so.0 libnotify.so.4
  libglib-2.0.so.0=libglib2.0-0* libgobject-2.0.so.0=libglib2.0-0* libgio-2.0.so.0=libglib2.0-0*
  libgtk-3.so.0=libgtk-3-0* libgdk-3.so.0=libgtk-3-0* libgtk-4.so.1 libatk-1.0.so.0=libatk1.0-0*
  libatk-bridge-2.0.so.0=libatk-bridge2.0-0* libatspi.so.0=libatspi2.0-0* libsoup-3.0.so.0 libwebkit2gtk-4.1.so.0
  libjavascriptcoregtk-4.1.so.0 libnss3.so=libnss3 libnssutil3.so=libnss3 libsmime3.so=libnss3 libnspr4.so=libnspr4
`).map((row): [string, string] => {
    const [soname = "", name = policyName(soname)] = row.split("=");
    return [soname, name];
  }),
);

/** Policy 8.1. */
function policyName(soname: string): string {
  return soname
    .toLowerCase()
    .replace(/(\d)\.so\./, "$1-")
    .replace(".so.", "")
    .replaceAll("_", "-");
}

const GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;
const MUSL = /^(libc\.so|libc\.musl-\w+\.so\.1|ld-musl-\w+\.so\.1)$/;

/** The first GCC whose libstdc++ has `GLIBCXX_3.4.N`, from N = 21 on. */
const GCC_OF_GLIBCXX = [5, 6, 7, 7, 8, 9, 9, 9, 11, 12, 13, 13, 14, 15, 16];

export interface Needs {
  depends: string[];
  /** Libraries that are neither in the archive nor in the table. */
  unknown: string[];
  /** It is linked against musl, and not statically. */
  needsMusl: boolean;
}

/** The programs, and the libraries beside them that they load at the start. A plug-in's needs are optional. */
function loadedWith(programs: Binary[], all: Binary[]): { loaded: Binary[]; lacking: string[] } {
  const loaded = new Set(programs);
  const lacking = new Set<string>();
  for (const { needed } of loaded) {
    for (const soname of needed) {
      const own = all.find((each) => each.soname === soname || posix.basename(each.path) === posix.basename(soname));
      if (own) loaded.add(own);
      else lacking.add(soname);
    }
  }
  return { loaded: [...loaded], lacking: [...lacking].sort() };
}

function floorOf(name: string, versions: string[]): string | undefined {
  const numbers = (prefix: string) =>
    versions.filter((each) => /^\d[\d.]*$/.test(each.replace(prefix, ""))).map((each) => each.slice(prefix.length));
  if (name === "libc6") {
    const packed = versions.includes("GLIBC_ABI_DT_RELR") ? ["2.36"] : [];
    return [...numbers("GLIBC_"), ...packed].sort(compareVersions).at(-1);
  }
  if (name !== "libstdc++6") return undefined;
  const newest = Math.max(0, ...numbers("GLIBCXX_3.4.").map(Number));
  return newest < 21 ? undefined : String(GCC_OF_GLIBCXX[newest - 21] ?? GCC_OF_GLIBCXX.at(-1));
}

export function needsOf(programs: Binary[], all: Binary[], architecture: string): Needs {
  const { loaded, lacking } = loadedWith(programs, all);
  const versions = loaded.flatMap((each) => each.versions);
  const needsMusl = lacking.some((soname) => MUSL.test(soname));
  // Debian builds every other library against glibc.
  const packageOf = (soname: string) =>
    MUSL.test(soname) ? "musl" : needsMusl ? undefined : GLIBC.test(soname) ? "libc6" : PACKAGES.get(soname);
  const depends = unique(lacking.map((soname) => packageOf(soname)).filter(isDefined)).map((row) => {
    const name = row.replace("*", "");
    const floor = floorOf(name, versions);
    if (floor) return `${name} (>= ${floor})`;
    return row !== name && keepsOldLibraryNames(architecture) ? `${name}t64 | ${name}` : name;
  });
  return { depends, unknown: lacking.filter((soname) => !packageOf(soname)), needsMusl };
}

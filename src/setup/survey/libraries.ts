// The packages that compiled code is built with, by the names under which projects ask for them.
import { isDefined, unique } from "../../base/collections";
import { captures, type Files } from "./files";

/** A package; the names that pkg-config, the linker, CMake and Cargo's -sys crates have for it; its headers. */
const LIBRARIES: [name: string, asked: RegExp, headers?: RegExp][] = [
  ["libncurses-dev", /^(n?cursesw?|tinfo)$/, /^(ncursesw?\/)?n?curses\.h/],
  ["libreadline-dev", /^readline$/, /^readline\//],
  ["libssl-dev", /^(openssl|ssl|crypto)$/, /^openssl\//],
  ["zlib1g-dev", /^(z|zlib)$/, /^zlib\.h/],
  ["libbz2-dev", /^(bz2|bzip2)$/, /^bzlib\.h/],
  ["liblzma-dev", /^lzma$/, /^lzma\.h/],
  ["libzstd-dev", /^zstd$/, /^zstd\.h/],
  ["liblz4-dev", /^lz4$/],
  ["libarchive-dev", /^archive$/, /^archive\.h/],
  ["libcurl4-openssl-dev", /^curl$/, /^curl\//],
  ["libsqlite3-dev", /^sqlite3$/, /^sqlite3\.h/],
  ["libpq-dev", /^(pq|postgresql)$/, /libpq-fe\.h/],
  ["libpcre2-dev", /^pcre2(-8)?$/, /^pcre2\.h/],
  ["libxml2-dev", /^xml(2|-2\.0)$/, /^libxml\//],
  ["libexpat1-dev", /^expat$/, /^expat\.h/],
  ["libyaml-dev", /^yaml(-0\.1)?$/, /^yaml\.h/],
  ["libjson-c-dev", /^json-c$/, /^json-c\//],
  ["libjansson-dev", /^jansson$/, /^jansson\.h/],
  ["libevent-dev", /^event(_core)?$/, /^event2\//],
  ["libuv1-dev", /^uv$/, /^uv\.h/],
  ["libmagic-dev", /^magic$/, /^magic\.h/],
  ["libsodium-dev", /^sodium$/, /^sodium\.h/],
  ["libgnutls28-dev", /^gnutls$/, /^gnutls\//],
  ["libpcap-dev", /^pcap$/, /^pcap[./]/],
  ["libcap-dev", /^cap$/, /^sys\/capability\.h/],
  ["libacl1-dev", /^acl$/, /^sys\/acl\.h/],
  ["libseccomp-dev", /^seccomp$/, /^seccomp\.h/],
  ["libpam0g-dev", /^pam$/, /^security\/pam_/],
  ["libsensors-dev", /^sensors$/, /^sensors\//],
  ["libnl-genl-3-dev", /^nl(-genl)?-3(\.0)?$/, /^netlink\//],
  ["libsystemd-dev", /^libsystemd$/, /^systemd\/sd-/],
  ["systemd", /^systemd$/],
  ["libudev-dev", /^udev$/, /^libudev\.h/],
  ["libdbus-1-dev", /^dbus(-1)?$/, /^dbus\//],
  ["libusb-1.0-0-dev", /^usb(-1\.0|1)$/, /libusb\.h/],
  ["libfuse3-dev", /^fuse3$/],
  ["libdrm-dev", /^drm$/, /^(xf86drm\.h|libdrm\/)/],
  ["uuid-dev", /^uuid$/, /^uuid\/uuid\.h/],
  ["libgmp-dev", /^gmp$/, /^gmp\.h/],
  ["libpng-dev", /^png(16)?$/, /^png\.h/],
  ["libjpeg-dev", /^jpeg$/, /^jpeglib\.h/],
  ["libasound2-dev", /^(alsa|asound)$/, /^alsa\//],
  ["libpulse-dev", /^pulse(-simple)?$/, /^pulse\//],
  ["libsdl2-dev", /^sdl2$/, /^SDL2\//],
  ["libgl-dev", /^(gl|opengl)$/, /^GL\/gl\.h/],
  ["libx11-dev", /^x11$/, /^X11\/Xlib\.h/],
  ["libxft-dev", /^xft$/, /^X11\/Xft\//],
  ["libxext-dev", /^xext$/],
  ["libxinerama-dev", /^xinerama$/, /Xinerama\.h/],
  ["libxrandr-dev", /^xrandr$/, /Xrandr\.h/],
  ["libxcb1-dev", /^xcb$/, /^xcb\/xcb\.h/],
  ["libxkbcommon-dev", /^xkbcommon$/],
  ["libwayland-dev", /^wayland-(client|server|cursor|scanner|egl)$/],
  ["wayland-protocols", /^wayland-protocols$/],
  ["libfontconfig-dev", /^fontconfig$/],
  ["libfreetype-dev", /^freetype2?$/, /^ft2build\.h/],
  ["libcairo2-dev", /^cairo$/],
  ["libpango1.0-dev", /^pango(cairo)?$/],
  ["libglib2.0-dev", /^(glib|gobject|gio(-unix)?)(-2\.0)?$/, /^glib\.h/],
  ["libgdk-pixbuf-2.0-dev", /^gdk-pixbuf(-2\.0)?$/],
  ["libgtk-3-dev", /^gtk(\+-3\.0|3)?$/],
  ["libgtk-4-dev", /^gtk4$/],
  ["libadwaita-1-dev", /^adwaita(-1)?$/],
  ["libnotify-dev", /^notify$/],
  ["libboost-all-dev", /^boost$/],
  ["libfmt-dev", /^fmt$/],
  ["libclang-dev", /^clang$/],
  ["libpcre3-dev", /^pcre$/, /^pcre\.h/],
  ["libonig-dev", /^onig(uruma)?$/],
  ["libedit-dev", /^edit$/, /^(histedit\.h|editline\/)/],
  ["libbsd-dev", /^bsd(-overlay)?$/, /^bsd\//],
  ["libffi-dev", /^ffi$/, /^ffi\.h/],
  ["libelf-dev", /^elf$/, /^(lib|g)elf\.h/],
  ["libev-dev", /^ev$/],
  ["libinih-dev", /^inih$/],
  ["libconfig-dev", /^config$/, /^libconfig\.h/],
  ["libpopt-dev", /^popt$/, /^popt\.h/],
  ["libgcrypt20-dev", /^gcrypt$/, /^gcrypt\.h/],
  ["libssh-dev", /^ssh$/, /^libssh\//],
  ["libssh2-1-dev", /^ssh2$/, /^libssh2\.h/],
  ["libmnl-dev", /^mnl$/, /^libmnl\//],
  ["libpci-dev", /^pci$/, /^pci\/pci\.h/],
  ["libevdev-dev", /^evdev$/, /^libevdev\//],
  ["libinput-dev", /^input$/, /^libinput\.h/],
  ["libsecret-1-dev", /^secret(-1)?$/],
  ["libjson-glib-dev", /^json-glib(-1\.0)?$/],
  ["liblua5.4-dev", /^lua(-?5\.4)?$/],
  ["libsndfile1-dev", /^sndfile$/, /^sndfile\.h/],
  ["libfftw3-dev", /^fftw3f?$/, /^fftw3\.h/],
  ["libpipewire-0.3-dev", /^pipewire(-0\.3)?$/],
  ["libmpv-dev", /^mpv$/, /^mpv\//],
  ["libimlib2-dev", /^imlib2$/, /^Imlib2\.h/],
  ["libexif-dev", /^exif$/, /^libexif\//],
  ["libpixman-1-dev", /^pixman(-1)?$/],
  ["libharfbuzz-dev", /^harfbuzz$/],
  ["libegl-dev", /^egl$/, /^EGL\//],
  ["libglfw3-dev", /^glfw3?$/],
  ["libvte-2.91-dev", /^vte(-2\.91)?$/],
  ["libgtk-layer-shell-dev", /^gtk-layer-shell(-0)?$/],
  ["libxkbcommon-x11-dev", /^xkbcommon-x11$/],
  ["libx11-xcb-dev", /^x11-xcb$/],
  ["libxss-dev", /^(xss|xscrnsaver)$/],
  ...["xcomposite", "xcursor", "xdamage", "xfixes", "xi", "xmu", "xpm", "xrender", "xt", "xtst"].map(
    (name): [string, RegExp] => [`lib${name}-dev`, new RegExp(`^${name}$`)],
  ),
  ...["cursor", "ewmh", "icccm4", "image0", "keysyms1", "randr0", "shape0", "util", "xfixes0", "xinerama0", "xkb"].map(
    (name): [string, RegExp] => [`libxcb-${name}-dev`, new RegExp(`^xcb-${name.replace(/\d$/, "")}$`)],
  ),
];

/** Programs that build files call, where the package has the same name unless one is given. */
const TOOLS: [RegExp, string?][] = [
  [/\b(bison|yacc|AC_PROG_YACC)\b/i, "bison"],
  [/(?<![-\w])(flex|AC_PROG_LEX)\b/i, "flex"],
  [/\b(msgfmt|AM_GNU_GETTEXT|i18n\.gettext|find_package\(Gettext)/, "gettext"],
  [/\bAM_GNU_GETTEXT/, "autopoint"],
  [/\b(LT_INIT|A[CM]_PROG_LIBTOOL)\b/, "libtool"],
  [/\bAX_[A-Z_]+\(/, "autoconf-archive"],
  [/\bpython3\b/, "python3"],
  [/\bsetup\.py\b/, "python3-setuptools"],
  [/\bsphinx-build\b/, "python3-sphinx"],
  [/\brst2man\b/, "python3-docutils"],
  ...["scdoc", "lowdown", "pandoc", "help2man", "asciidoctor", "gperf", "xxd"].map((tool): [RegExp] => [
    new RegExp(`\\b${tool}\\b`),
  ]),
];

/** The packages of Qt 5's and Qt 6's modules, beyond those of the base. */
const QT_MODULES: Record<string, [string, string] | undefined> = {
  linguisttools: ["qttools5-dev", "qt6-tools-dev, qt6-l10n-tools"],
  svg: ["libqt5svg5-dev", "qt6-svg-dev"],
  qml: ["qtdeclarative5-dev", "qt6-declarative-dev"],
  quick: ["qtdeclarative5-dev", "qt6-declarative-dev"],
  multimedia: ["qtmultimedia5-dev", "qt6-multimedia-dev"],
  serialport: ["libqt5serialport5-dev", "qt6-serialport-dev"],
  websockets: ["libqt5websockets5-dev", "qt6-websockets-dev"],
  charts: ["libqt5charts5-dev", "qt6-charts-dev"],
  webenginewidgets: ["qtwebengine5-dev", "qt6-webengine-dev"],
};

export const qtPackages = (modules: string[], isQt6: boolean): string[] =>
  modules.map((name) => QT_MODULES[name.toLowerCase()]?.[Number(isQt6)]).filter(isDefined);

/** For CMake and Meson. Where either version will do, the older distros have more of Qt 5. */
function findQt(code: string): string[] {
  if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code)) return [];
  const isQt6 = !/qt5/i.test(code);
  const modules = captures(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap(
    (rest) => rest.match(/[A-Z]\w+/g) ?? [],
  );
  return [isQt6 ? "qt6-base-dev" : "qtbase5-dev", ...qtPackages(modules, isQt6)];
}

export function packageFor(asked: string): string | undefined {
  const names = [asked.toLowerCase(), asked.toLowerCase().replace(/^lib/, "")];
  return names.map((name) => LIBRARIES.find(([, pattern]) => pattern.test(name))?.[0]).find(Boolean);
}

const ASKING = [
  /(?:^|[\s"'=])-l([\w.+-]+)/gm,
  /\b(?:dependency|find_library)\(\s*'([\w.+-]+)'/g,
  /\bfind_package\s*\(\s*([\w-]+)/gi,
  /\bAC_CHECK_LIB\(\s*\[?([\w-]+)/g,
];
const LISTING =
  /(?:pkg[-_]config\W*\s|PKG_CHECK_MODULES\s*\(|pkg_(?:check_modules|search_module)\s*\(|PKGCONFIG *\+?=|LIBS *= *\[)([^)\n`]*(?:\n[^)\n`]*\))?)/gi;

export const SOURCES = /\.(c|cc|cpp|cxx|h|hh|hpp)$/;
export const OTHER_SYSTEM = /(^|[/_-])(darwin|osx|mac(os)?|win(32|dows)?|\w*bsd|solaris|haiku|android)([/_.-]|$)/i;

/** The packages that the build files in `text` and the project's sources ask for. */
export function findBuildDependencies(files: Files, text: string): string[] {
  const code = text.replace(/^\s*(#(?!cgo)|dnl ).*/gm, "");
  const asked = [
    ...ASKING.flatMap((sign) => captures(code, sign)),
    ...captures(code, LISTING).flatMap((list) => list.match(/[A-Za-z][\w.+-]*/g) ?? []),
  ];
  const sources = files.matching(SOURCES).filter((path) => !OTHER_SYSTEM.test(path));
  const headers = unique(sources.flatMap((path) => captures(files.read(path), /^\s*#\s*include\s*<([^>]+)>/gm)));
  const isBundled = (header: string) => files.paths.some((path) => `/${path}`.endsWith(`/${header}`));
  const included = LIBRARIES.filter(([, , pattern]) =>
    headers.some((header) => pattern?.test(header) && !isBundled(header)),
  );
  const named = unique([...asked.map((name) => packageFor(name)).filter(isDefined), ...included.map(([name]) => name)]);
  // A project that knows both takes the old one only for lack of the new, and Debian 13 has dropped it.
  const libraries = named.filter((name) => name !== "libpcre3-dev" || !named.includes("libpcre2-dev"));
  const tools = TOOLS.flatMap(([sign, name]) => (sign.test(code) ? (name ?? sign.exec(code)?.[0] ?? []) : []));
  const asksPkgConfig = libraries.length > 0 || /pkg[-_]?config|PKG_CHECK/i.test(code);
  return unique([...(asksPkgConfig ? ["pkg-config"] : []), ...tools, ...libraries.sort(), ...findQt(code)]);
}

/** Libraries that the build cannot do without, and whose package is not known. */
export function unknownLibraries(text: string): string[] {
  const required = [
    ...captures(text, /\bdependency\(\s*'([\w.+-]+)'(?![^)]*(?:required|fallback))/g),
    ...captures(text, /\bfind_package\s*\(\s*([\w-]+)[^)]*REQUIRED/gi),
    ...captures(text, /\bPKG_CHECK_MODULES\(\s*\[?\w+\]?,\s*\[?([A-Za-z][\w.+-]+)[^,)]*\)/g),
    ...captures(text, /\bpkg_check_modules\s*\(\s*\w+ +REQUIRED +(?:IMPORTED_TARGET +)?([\w.+-]+)/gi),
  ];
  return unique(
    required.filter(
      (name) =>
        !packageFor(name) &&
        !/^(threads|pkgconfig|git|gettext|epoll-shim|intl|iconv|m|rt|dl|python3?|qt.*)$/i.test(name),
    ),
  );
}

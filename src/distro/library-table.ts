// The libraries that debship knows by name, in alphabetical order. A test compares them with Debian's archive.

export interface LibraryPackage {
  name: string;
  sonames: string[];
  /** Debian 13 and Ubuntu 24.04 added `t64` to its name. */
  hasT64Name?: true;
}

export interface Library {
  /** What a program needs to run. */
  packages?: LibraryPackage[];
  /** What a project needs to build. */
  build?: {
    package: string;
    /** What pkg-config, the linker, CMake and Cargo's -sys crates call it, in lower case. */
    names: string[];
    /** How the paths of its headers start. */
    headers?: string[];
    /** Each distro has it under another name, or in a version that a program built elsewhere does not accept. */
    isTiedToDistro?: true;
    /** The newer package. A project that can use both needs this older one only where the newer is missing. */
    successor?: string;
  };
}

export const LIBRARIES: Library[] = [
  {
    packages: [{ name: "libacl1", sonames: ["libacl.so.1"] }],
    build: { package: "libacl1-dev", names: ["acl"], headers: ["sys/acl.h"] },
  },
  { build: { package: "libadwaita-1-dev", names: ["adwaita", "adwaita-1"] } },
  { build: { package: "libarchive-dev", names: ["archive"], headers: ["archive.h"] } },
  {
    packages: [{ name: "libasound2", sonames: ["libasound.so.2"], hasT64Name: true }],
    build: { package: "libasound2-dev", names: ["alsa", "asound"], headers: ["alsa/"] },
  },
  { packages: [{ name: "libatk-bridge2.0-0", sonames: ["libatk-bridge-2.0.so.0"], hasT64Name: true }] },
  { packages: [{ name: "libatk1.0-0", sonames: ["libatk-1.0.so.0"], hasT64Name: true }] },
  { packages: [{ name: "libatomic1", sonames: ["libatomic.so.1"] }] },
  { packages: [{ name: "libatspi2.0-0", sonames: ["libatspi.so.0"], hasT64Name: true }] },
  { packages: [{ name: "libayatana-appindicator3-1", sonames: ["libayatana-appindicator3.so.1"] }] },
  { build: { package: "libboost-all-dev", names: ["boost"] } },
  { packages: [{ name: "libbrotli1", sonames: ["libbrotlidec.so.1"] }] },
  { build: { package: "libbsd-dev", names: ["bsd", "bsd-overlay"], headers: ["bsd/"] } },
  {
    packages: [{ name: "libbz2-1.0", sonames: ["libbz2.so.1.0", "libbz2.so.1"] }],
    build: { package: "libbz2-dev", names: ["bz2", "bzip2"], headers: ["bzlib.h"] },
  },
  {
    packages: [
      { name: "libcairo2", sonames: ["libcairo.so.2"] },
      { name: "libcairo-gobject2", sonames: ["libcairo-gobject.so.2"] },
    ],
    build: { package: "libcairo2-dev", names: ["cairo"] },
  },
  {
    packages: [{ name: "libcap2", sonames: ["libcap.so.2"] }],
    build: { package: "libcap-dev", names: ["cap"], headers: ["sys/capability.h"] },
  },
  { build: { package: "libclang-dev", names: ["clang"] } },
  { build: { package: "libconfig-dev", names: ["config"], headers: ["libconfig.h"] } },
  { packages: [{ name: "libcom-err2", sonames: ["libcom_err.so.2"] }] },
  { packages: [{ name: "libcrypt1", sonames: ["libcrypt.so.1"] }] },
  { packages: [{ name: "libcups2", sonames: ["libcups.so.2"], hasT64Name: true }] },
  {
    packages: [{ name: "libcurl4", sonames: ["libcurl.so.4"], hasT64Name: true }],
    build: { package: "libcurl4-openssl-dev", names: ["curl"], headers: ["curl/"] },
  },
  { packages: [{ name: "libcurl3-gnutls", sonames: ["libcurl-gnutls.so.4"], hasT64Name: true }] },
  {
    packages: [{ name: "libdbus-1-3", sonames: ["libdbus-1.so.3"] }],
    build: { package: "libdbus-1-dev", names: ["dbus", "dbus-1"], headers: ["dbus/"] },
  },
  {
    packages: [{ name: "libdrm2", sonames: ["libdrm.so.2"] }],
    build: { package: "libdrm-dev", names: ["drm"], headers: ["xf86drm.h", "libdrm/"] },
  },
  {
    packages: [{ name: "libedit2", sonames: ["libedit.so.2"] }],
    build: { package: "libedit-dev", names: ["edit"], headers: ["histedit.h", "editline/"] },
  },
  {
    packages: [{ name: "libegl1", sonames: ["libEGL.so.1"] }],
    build: { package: "libegl-dev", names: ["egl"], headers: ["EGL/"] },
  },
  {
    packages: [{ name: "libelf1", sonames: ["libelf.so.1"], hasT64Name: true }],
    build: { package: "libelf-dev", names: ["elf"], headers: ["libelf.h", "gelf.h"] },
  },
  { build: { package: "libev-dev", names: ["ev"] } },
  { build: { package: "libevdev-dev", names: ["evdev"], headers: ["libevdev/"] } },
  { packages: [{ name: "libepoxy0", sonames: ["libepoxy.so.0"] }] },
  { build: { package: "libevent-dev", names: ["event", "event_core"], headers: ["event2/"] } },
  { build: { package: "libexif-dev", names: ["exif"], headers: ["libexif/"] } },
  {
    packages: [{ name: "libexpat1", sonames: ["libexpat.so.1"] }],
    build: { package: "libexpat1-dev", names: ["expat"], headers: ["expat.h"] },
  },
  {
    packages: [{ name: "libffi8", sonames: ["libffi.so.8"] }],
    build: { package: "libffi-dev", names: ["ffi"], headers: ["ffi.h"] },
  },
  { build: { package: "libfftw3-dev", names: ["fftw3", "fftw3f"], headers: ["fftw3.h"] } },
  { build: { package: "libfmt-dev", names: ["fmt"], isTiedToDistro: true } },
  {
    packages: [{ name: "libfontconfig1", sonames: ["libfontconfig.so.1"] }],
    build: { package: "libfontconfig-dev", names: ["fontconfig"] },
  },
  {
    packages: [{ name: "libfreetype6", sonames: ["libfreetype.so.6"] }],
    build: { package: "libfreetype-dev", names: ["freetype", "freetype2"], headers: ["ft2build.h"] },
  },
  { packages: [{ name: "libfribidi0", sonames: ["libfribidi.so.0"] }] },
  { packages: [{ name: "libfuse2", sonames: ["libfuse.so.2"], hasT64Name: true }] },
  { build: { package: "libfuse3-dev", names: ["fuse3"] } },
  { packages: [{ name: "libgbm1", sonames: ["libgbm.so.1"] }] },
  { packages: [{ name: "libgcc-s1", sonames: ["libgcc_s.so.1"] }] },
  { build: { package: "libgcrypt20-dev", names: ["gcrypt"], headers: ["gcrypt.h"] } },
  {
    packages: [{ name: "libgdk-pixbuf-2.0-0", sonames: ["libgdk_pixbuf-2.0.so.0"] }],
    build: { package: "libgdk-pixbuf-2.0-dev", names: ["gdk-pixbuf", "gdk-pixbuf-2.0"] },
  },
  {
    packages: [{ name: "libgl1", sonames: ["libGL.so.1"] }],
    build: { package: "libgl-dev", names: ["gl", "opengl"], headers: ["GL/gl.h"] },
  },
  { build: { package: "libglfw3-dev", names: ["glfw", "glfw3"] } },
  {
    packages: [
      {
        name: "libglib2.0-0",
        sonames: ["libglib-2.0.so.0", "libgobject-2.0.so.0", "libgio-2.0.so.0"],
        hasT64Name: true,
      },
    ],
    build: {
      package: "libglib2.0-dev",
      names: ["glib", "glib-2.0", "gobject", "gobject-2.0", "gio", "gio-2.0", "gio-unix", "gio-unix-2.0"],
      headers: ["glib.h"],
    },
  },
  { packages: [{ name: "libglx0", sonames: ["libGLX.so.0"] }] },
  {
    packages: [{ name: "libgmp10", sonames: ["libgmp.so.10"] }],
    build: { package: "libgmp-dev", names: ["gmp"], headers: ["gmp.h"] },
  },
  {
    packages: [{ name: "libgnutls30", sonames: ["libgnutls.so.30"], hasT64Name: true }],
    build: { package: "libgnutls28-dev", names: ["gnutls"], headers: ["gnutls/"] },
  },
  { packages: [{ name: "libgomp1", sonames: ["libgomp.so.1"] }] },
  { packages: [{ name: "libgpg-error0", sonames: ["libgpg-error.so.0"] }] },
  { packages: [{ name: "libgpgme11", sonames: ["libgpgme.so.11"], hasT64Name: true }] },
  { packages: [{ name: "libgssapi-krb5-2", sonames: ["libgssapi_krb5.so.2"] }] },
  {
    packages: [{ name: "libgtk-3-0", sonames: ["libgtk-3.so.0", "libgdk-3.so.0"], hasT64Name: true }],
    build: { package: "libgtk-3-dev", names: ["gtk", "gtk+-3.0", "gtk3"] },
  },
  {
    packages: [{ name: "libgtk-4-1", sonames: ["libgtk-4.so.1"] }],
    build: { package: "libgtk-4-dev", names: ["gtk4"] },
  },
  { build: { package: "libgtk-layer-shell-dev", names: ["gtk-layer-shell", "gtk-layer-shell-0"] } },
  {
    packages: [{ name: "libharfbuzz0b", sonames: ["libharfbuzz.so.0"] }],
    build: { package: "libharfbuzz-dev", names: ["harfbuzz"] },
  },
  { build: { package: "libimlib2-dev", names: ["imlib2"], headers: ["Imlib2.h"] } },
  { build: { package: "libinih-dev", names: ["inih"] } },
  { packages: [{ name: "libice6", sonames: ["libICE.so.6"] }] },
  { build: { package: "libinput-dev", names: ["input"], headers: ["libinput.h"] } },
  { build: { package: "libjansson-dev", names: ["jansson"], headers: ["jansson.h"] } },
  { packages: [{ name: "libjavascriptcoregtk-4.0-18", sonames: ["libjavascriptcoregtk-4.0.so.18"] }] },
  { packages: [{ name: "libjavascriptcoregtk-4.1-0", sonames: ["libjavascriptcoregtk-4.1.so.0"] }] },
  { build: { package: "libjpeg-dev", names: ["jpeg"], headers: ["jpeglib.h"], isTiedToDistro: true } },
  { build: { package: "libjson-c-dev", names: ["json-c"], headers: ["json-c/"] } },
  { build: { package: "libjson-glib-dev", names: ["json-glib", "json-glib-1.0"] } },
  { packages: [{ name: "libkrb5-3", sonames: ["libkrb5.so.3"] }] },
  { build: { package: "liblua5.4-dev", names: ["lua", "lua5.4", "lua-5.4"] } },
  { packages: [{ name: "liblz4-1", sonames: ["liblz4.so.1"] }], build: { package: "liblz4-dev", names: ["lz4"] } },
  {
    packages: [{ name: "liblzma5", sonames: ["liblzma.so.5"] }],
    build: { package: "liblzma-dev", names: ["lzma"], headers: ["lzma.h"] },
  },
  { build: { package: "libmagic-dev", names: ["magic"], headers: ["magic.h"] } },
  { build: { package: "libmnl-dev", names: ["mnl"], headers: ["libmnl/"] } },
  { build: { package: "libmpv-dev", names: ["mpv"], headers: ["mpv/"], isTiedToDistro: true } },
  {
    packages: [
      { name: "libtinfo6", sonames: ["libtinfo.so.6"] },
      { name: "libncurses6", sonames: ["libncurses.so.6"] },
      { name: "libncursesw6", sonames: ["libncursesw.so.6"] },
    ],
    build: {
      package: "libncurses-dev",
      names: ["curses", "cursesw", "ncurses", "ncursesw", "tinfo"],
      headers: [
        "curses.h",
        "ncurses.h",
        "ncurses/curses.h",
        "ncurses/ncurses.h",
        "ncursesw/curses.h",
        "ncursesw/ncurses.h",
      ],
    },
  },
  {
    build: {
      package: "libnl-genl-3-dev",
      names: ["nl-3", "nl-3.0", "nl-genl-3", "nl-genl-3.0"],
      headers: ["netlink/"],
    },
  },
  {
    packages: [{ name: "libnotify4", sonames: ["libnotify.so.4"] }],
    build: { package: "libnotify-dev", names: ["notify"] },
  },
  { packages: [{ name: "libnspr4", sonames: ["libnspr4.so"] }] },
  { packages: [{ name: "libnss3", sonames: ["libnss3.so", "libnssutil3.so", "libsmime3.so"] }] },
  { packages: [{ name: "libnuma1", sonames: ["libnuma.so.1"] }] },
  { build: { package: "libonig-dev", names: ["onig", "oniguruma"] } },
  { packages: [{ name: "libopengl0", sonames: ["libOpenGL.so.0"] }] },
  { packages: [{ name: "libp11-kit0", sonames: ["libp11-kit.so.0"] }] },
  {
    packages: [{ name: "libpam0g", sonames: ["libpam.so.0"] }],
    build: { package: "libpam0g-dev", names: ["pam"], headers: ["security/pam_"] },
  },
  {
    packages: [
      { name: "libpango-1.0-0", sonames: ["libpango-1.0.so.0"] },
      { name: "libpangocairo-1.0-0", sonames: ["libpangocairo-1.0.so.0"] },
    ],
    build: { package: "libpango1.0-dev", names: ["pango", "pangocairo"] },
  },
  { build: { package: "libpcap-dev", names: ["pcap"], headers: ["pcap.h", "pcap/"] } },
  { packages: [{ name: "libpcap0.8", sonames: ["libpcap.so.0.8"], hasT64Name: true }] },
  { build: { package: "libpci-dev", names: ["pci"], headers: ["pci/pci.h"] } },
  {
    packages: [{ name: "libpcre2-8-0", sonames: ["libpcre2-8.so.0"] }],
    build: { package: "libpcre2-dev", names: ["pcre2", "pcre2-8"], headers: ["pcre2.h"] },
  },
  {
    build: {
      package: "libpcre3-dev",
      names: ["pcre"],
      headers: ["pcre.h"],
      isTiedToDistro: true,
      successor: "libpcre2-dev",
    },
  },
  { packages: [{ name: "libpcsclite1", sonames: ["libpcsclite.so.1"] }] },
  { build: { package: "libpipewire-0.3-dev", names: ["pipewire", "pipewire-0.3"] } },
  { build: { package: "libpixman-1-dev", names: ["pixman", "pixman-1"] } },
  {
    packages: [{ name: "libpng16-16", sonames: ["libpng16.so.16"], hasT64Name: true }],
    build: { package: "libpng-dev", names: ["png", "png16"], headers: ["png.h"] },
  },
  { build: { package: "libpopt-dev", names: ["popt"], headers: ["popt.h"] } },
  {
    packages: [{ name: "libpq5", sonames: ["libpq.so.5"] }],
    build: { package: "libpq-dev", names: ["pq", "postgresql"], headers: ["libpq-fe.h", "postgresql/libpq-fe.h"] },
  },
  {
    packages: [{ name: "libpulse0", sonames: ["libpulse.so.0", "libpulse-simple.so.0"] }],
    build: { package: "libpulse-dev", names: ["pulse", "pulse-simple"], headers: ["pulse/"] },
  },
  {
    packages: [{ name: "libreadline8", sonames: ["libreadline.so.8"], hasT64Name: true }],
    build: { package: "libreadline-dev", names: ["readline"], headers: ["readline/"] },
  },
  {
    packages: [{ name: "libsdl2-2.0-0", sonames: ["libSDL2-2.0.so.0"] }],
    build: { package: "libsdl2-dev", names: ["sdl2"], headers: ["SDL2/"] },
  },
  {
    packages: [{ name: "libseccomp2", sonames: ["libseccomp.so.2"] }],
    build: { package: "libseccomp-dev", names: ["seccomp"], headers: ["seccomp.h"] },
  },
  {
    packages: [{ name: "libsecret-1-0", sonames: ["libsecret-1.so.0"] }],
    build: { package: "libsecret-1-dev", names: ["secret", "secret-1"] },
  },
  { packages: [{ name: "libselinux1", sonames: ["libselinux.so.1"] }] },
  { build: { package: "libsensors-dev", names: ["sensors"], headers: ["sensors/"] } },
  { packages: [{ name: "libsm6", sonames: ["libSM.so.6"] }] },
  { build: { package: "libsndfile1-dev", names: ["sndfile"], headers: ["sndfile.h"] } },
  {
    packages: [{ name: "libsodium23", sonames: ["libsodium.so.23"] }],
    build: { package: "libsodium-dev", names: ["sodium"], headers: ["sodium.h"] },
  },
  { packages: [{ name: "libsoup-3.0-0", sonames: ["libsoup-3.0.so.0"] }] },
  {
    packages: [{ name: "libsqlite3-0", sonames: ["libsqlite3.so.0"] }],
    build: { package: "libsqlite3-dev", names: ["sqlite3"], headers: ["sqlite3.h"] },
  },
  { build: { package: "libssh-dev", names: ["ssh"], headers: ["libssh/"] } },
  {
    packages: [{ name: "libssh2-1", sonames: ["libssh2.so.1"], hasT64Name: true }],
    build: { package: "libssh2-1-dev", names: ["ssh2"], headers: ["libssh2.h"] },
  },
  {
    packages: [
      { name: "libssl3", sonames: ["libssl.so.3", "libcrypto.so.3"], hasT64Name: true },
      { name: "libssl1.1", sonames: ["libssl.so.1.1", "libcrypto.so.1.1"] },
    ],
    build: { package: "libssl-dev", names: ["openssl", "ssl", "crypto"], headers: ["openssl/"] },
  },
  { packages: [{ name: "libstdc++6", sonames: ["libstdc++.so.6"] }] },
  { build: { package: "systemd", names: ["systemd"] } },
  {
    packages: [{ name: "libsystemd0", sonames: ["libsystemd.so.0"] }],
    build: { package: "libsystemd-dev", names: ["libsystemd"], headers: ["systemd/sd-"] },
  },
  { packages: [{ name: "libthai0", sonames: ["libthai.so.0"] }] },
  {
    packages: [{ name: "libudev1", sonames: ["libudev.so.1"] }],
    build: { package: "libudev-dev", names: ["udev"], headers: ["libudev.h"] },
  },
  {
    packages: [{ name: "libusb-1.0-0", sonames: ["libusb-1.0.so.0"] }],
    build: { package: "libusb-1.0-0-dev", names: ["usb-1.0", "usb1"], headers: ["libusb.h", "libusb-1.0/libusb.h"] },
  },
  {
    packages: [{ name: "libuuid1", sonames: ["libuuid.so.1"] }],
    build: { package: "uuid-dev", names: ["uuid"], headers: ["uuid/uuid.h"] },
  },
  { build: { package: "libuv1-dev", names: ["uv"], headers: ["uv.h"] } },
  { build: { package: "libvte-2.91-dev", names: ["vte", "vte-2.91"] } },
  { packages: [{ name: "libvulkan1", sonames: ["libvulkan.so.1"] }] },
  {
    packages: [{ name: "libwayland-client0", sonames: ["libwayland-client.so.0"] }],
    build: {
      package: "libwayland-dev",
      names: ["wayland-client", "wayland-server", "wayland-cursor", "wayland-scanner", "wayland-egl"],
    },
  },
  { build: { package: "wayland-protocols", names: ["wayland-protocols"] } },
  { packages: [{ name: "libwebkit2gtk-4.0-37", sonames: ["libwebkit2gtk-4.0.so.37"] }] },
  { packages: [{ name: "libwebkit2gtk-4.1-0", sonames: ["libwebkit2gtk-4.1.so.0"] }] },
  {
    packages: [{ name: "libx11-6", sonames: ["libX11.so.6"] }],
    build: { package: "libx11-dev", names: ["x11"], headers: ["X11/Xlib.h"] },
  },
  {
    packages: [{ name: "libx11-xcb1", sonames: ["libX11-xcb.so.1"] }],
    build: { package: "libx11-xcb-dev", names: ["x11-xcb"] },
  },
  { build: { package: "libxcb-cursor-dev", names: ["xcb-cursor"] } },
  { build: { package: "libxcb-ewmh-dev", names: ["xcb-ewmh"] } },
  { build: { package: "libxcb-icccm4-dev", names: ["xcb-icccm"] } },
  { build: { package: "libxcb-image0-dev", names: ["xcb-image"] } },
  { build: { package: "libxcb-keysyms1-dev", names: ["xcb-keysyms"] } },
  { build: { package: "libxcb-randr0-dev", names: ["xcb-randr"] } },
  { packages: [{ name: "libxcb-render0", sonames: ["libxcb-render.so.0"] }] },
  {
    packages: [{ name: "libxcb-shape0", sonames: ["libxcb-shape.so.0"] }],
    build: { package: "libxcb-shape0-dev", names: ["xcb-shape"] },
  },
  { build: { package: "libxcb-util-dev", names: ["xcb-util"] } },
  {
    packages: [{ name: "libxcb-xfixes0", sonames: ["libxcb-xfixes.so.0"] }],
    build: { package: "libxcb-xfixes0-dev", names: ["xcb-xfixes"] },
  },
  { build: { package: "libxcb-xinerama0-dev", names: ["xcb-xinerama"] } },
  {
    packages: [{ name: "libxcb-xkb1", sonames: ["libxcb-xkb.so.1"] }],
    build: { package: "libxcb-xkb-dev", names: ["xcb-xkb"] },
  },
  {
    packages: [{ name: "libxcb1", sonames: ["libxcb.so.1"] }],
    build: { package: "libxcb1-dev", names: ["xcb"], headers: ["xcb/xcb.h"] },
  },
  {
    packages: [{ name: "libxcomposite1", sonames: ["libXcomposite.so.1"] }],
    build: { package: "libxcomposite-dev", names: ["xcomposite"] },
  },
  {
    packages: [{ name: "libxcursor1", sonames: ["libXcursor.so.1"] }],
    build: { package: "libxcursor-dev", names: ["xcursor"] },
  },
  {
    packages: [{ name: "libxdamage1", sonames: ["libXdamage.so.1"] }],
    build: { package: "libxdamage-dev", names: ["xdamage"] },
  },
  { packages: [{ name: "libxdo3", sonames: ["libxdo.so.3"] }] },
  { packages: [{ name: "libxext6", sonames: ["libXext.so.6"] }], build: { package: "libxext-dev", names: ["xext"] } },
  {
    packages: [{ name: "libxfixes3", sonames: ["libXfixes.so.3"] }],
    build: { package: "libxfixes-dev", names: ["xfixes"] },
  },
  { build: { package: "libxft-dev", names: ["xft"], headers: ["X11/Xft/"] } },
  { packages: [{ name: "libxi6", sonames: ["libXi.so.6"] }], build: { package: "libxi-dev", names: ["xi"] } },
  {
    packages: [{ name: "libxinerama1", sonames: ["libXinerama.so.1"] }],
    build: { package: "libxinerama-dev", names: ["xinerama"], headers: ["X11/extensions/Xinerama.h"] },
  },
  {
    packages: [{ name: "libxkbcommon0", sonames: ["libxkbcommon.so.0"] }],
    build: { package: "libxkbcommon-dev", names: ["xkbcommon"] },
  },
  {
    packages: [{ name: "libxkbcommon-x11-0", sonames: ["libxkbcommon-x11.so.0"] }],
    build: { package: "libxkbcommon-x11-dev", names: ["xkbcommon-x11"] },
  },
  {
    packages: [{ name: "libxml2", sonames: ["libxml2.so.2"] }],
    build: { package: "libxml2-dev", names: ["xml2", "xml-2.0"], headers: ["libxml/"] },
  },
  { build: { package: "libxmu-dev", names: ["xmu"] } },
  { build: { package: "libxpm-dev", names: ["xpm"] } },
  {
    packages: [{ name: "libxrandr2", sonames: ["libXrandr.so.2"] }],
    build: { package: "libxrandr-dev", names: ["xrandr"], headers: ["X11/extensions/Xrandr.h"] },
  },
  {
    packages: [{ name: "libxrender1", sonames: ["libXrender.so.1"] }],
    build: { package: "libxrender-dev", names: ["xrender"] },
  },
  { packages: [{ name: "libxshmfence1", sonames: ["libxshmfence.so.1"] }] },
  {
    packages: [{ name: "libxss1", sonames: ["libXss.so.1"] }],
    build: { package: "libxss-dev", names: ["xss", "xscrnsaver"] },
  },
  { build: { package: "libxt-dev", names: ["xt"] } },
  { packages: [{ name: "libxtst6", sonames: ["libXtst.so.6"] }], build: { package: "libxtst-dev", names: ["xtst"] } },
  { packages: [{ name: "libxxf86vm1", sonames: ["libXxf86vm.so.1"] }] },
  {
    packages: [{ name: "libyaml-0-2", sonames: ["libyaml-0.so.2"] }],
    build: { package: "libyaml-dev", names: ["yaml", "yaml-0.1"], headers: ["yaml.h"] },
  },
  {
    packages: [{ name: "zlib1g", sonames: ["libz.so.1"] }],
    build: { package: "zlib1g-dev", names: ["z", "zlib"], headers: ["zlib.h"] },
  },
  {
    packages: [{ name: "libzstd1", sonames: ["libzstd.so.1"] }],
    build: { package: "libzstd-dev", names: ["zstd"], headers: ["zstd.h"] },
  },
];

// What makes a build's plain commands compile for another architecture. The usual names of the compilers lead to the cross
// compilers, and each build system is told in its own way. Since an emulator runs what they make, the build systems are
// also told that they may run it. So a project needs to know nothing of cross-compiling.
import { shellWord } from "../../../base/text";
import { hostArchitecture, multiarchTuple, toolPrefix } from "../../../distro/architectures";
import { processorOf } from "../../../distro/processors";

const exporting = (variables: Record<string, string>) =>
  Object.entries(variables)
    .map(([name, value]) => `export ${name}="${value}"`)
    .join("\n");

/** `wrap NAME SCRIPT` puts a program first on the PATH. Scripts, not links, since pkgconf goes by the name that it is called by. */
const WRAP = String.raw`wrap() { printf '#!/bin/sh\n%s\n' "$2" >"$cross/bin/$1" && chmod 755 "$cross/bin/$1"; }`;

function compilers(architecture: string): string {
  const target = toolPrefix(architecture);
  const own = toolPrefix(hostArchitecture());
  const missing = `No C compiler for ${architecture} is installed. Install it: sudo apt-get install g++-${target.replace("_", "-")}`;
  return String.raw`for name in gcc g++; do wrap $name "echo '${missing}' >&2; exit 1"; done
for tool in /usr/bin/${target}-*; do
  [ ! -x "$tool" ] || wrap "${"${tool#/usr/bin/" + target + "-}"}" "exec $tool \"\$@\""
done
cp "$cross/bin/gcc" "$cross/bin/cc"
cp "$cross/bin/g++" "$cross/bin/c++"
for tool in /usr/bin/clang /usr/bin/clang++ /usr/bin/clang-[0-9]* /usr/bin/clang++-[0-9]*; do
  [ ! -x "$tool" ] || wrap "$(basename "$tool")" "exec $tool --target=${target} \"\$@\""
done
# This machine's compilers must still find its own assembler and linker.
for name in gcc g++; do wrap ${own}-$name "PATH=/usr/bin:/bin exec $name \"\$@\""; done
wrap uname 'PATH=/usr/bin:/bin uname "$@" | sed s/${processorOf(hostArchitecture()).uname}/${processorOf(architecture).uname}/g'
${exporting({ CC: "$cross/bin/gcc", CXX: "$cross/bin/g++", CC_FOR_BUILD: `$cross/bin/${own}-gcc`, CXX_FOR_BUILD: `$cross/bin/${own}-g++` })}
# Without the target's own pkg-config, this machine's must at least not offer its own libraries.
[ -e "$cross/bin/pkg-config" ] || [ ! -x /usr/bin/pkg-config ] ||
  wrap pkg-config 'PKG_CONFIG_LIBDIR=/usr/lib/${multiarchTuple(architecture) ?? ""}/pkgconfig:/usr/share/pkgconfig exec /usr/bin/pkg-config "$@"'
${exporting({ PKG_CONFIG: "pkg-config", PKG_CONFIG_FOR_BUILD: "/usr/bin/pkg-config", AR: "ar", STRIP: "strip" })}
if echo 'int main(void) { return 0; }' | "$CC" -x c -o "$cross/probe" - 2>/dev/null && "$cross/probe" 2>/dev/null
then cannot_run=false; else cannot_run=true; fi`;
}

/** With a host and no build system named, configure finds out by itself whether it can run what it compiles. */
const autotools = (architecture: string) => `echo 'cross_compiling=maybe' >"$cross/config.site"
${exporting({ host_alias: toolPrefix(architecture), CONFIG_SITE: "$cross/config.site" })}`;

const cmake = (architecture: string) => `cat >"$cross/toolchain.cmake" <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR ${processorOf(architecture).uname})
set(CMAKE_CROSSCOMPILING $cannot_run)
END
export CMAKE_TOOLCHAIN_FILE="$cross/toolchain.cmake"`;

/** Meson has no variable for a cross file, and takes one only when it sets a folder up. */
function meson(architecture: string): string {
  const { meson: family, uname, isBigEndian } = processorOf(architecture);
  return String.raw`cat >"$cross/meson.ini" <<END
[host_machine]
system = 'linux'
cpu_family = '${family}'
cpu = '${uname}'
endian = '${isBigEndian ? "big" : "little"}'
[binaries]
cmake = 'cmake'
[properties]
needs_exe_wrapper = $cannot_run
[built-in options]
libdir = 'lib/${multiarchTuple(architecture) ?? ""}'
END
if real=$(command -v meson); then
  wrap meson "case \$1 in
  ${MESON_COMMANDS.join(" | ")}) exec '$real' \"\$@\" ;;
  *) exec '$real' \"\$@\" --cross-file '$cross/meson.ini' ;;
esac"
fi`;
}

/** All but `setup`, whose name may be left out. */
const MESON_COMMANDS =
  "compile configure devenv dist env2mfile format help init install introspect reprotest rewrite subprojects test wrap -v --version --internal".split(
    " ",
  );

/** Go would turn cgo off, and some libraries then build, but fail when they are used. */
export const goSettings = (architecture: string): string =>
  exporting({ GOARCH: processorOf(architecture).go, CGO_ENABLED: "${CGO_ENABLED:-1}" });

/** Cargo puts a target's results into a folder of its own, so they are linked to where a native build has them. */
function rust(architecture: string): string {
  const target = processorOf(architecture).rust;
  const linkerFor = (triple: string) => `CARGO_TARGET_${triple.toUpperCase().replaceAll("-", "_")}_LINKER`;
  const variables = {
    CARGO_BUILD_TARGET: target,
    [linkerFor(target)]: "$CC",
    [linkerFor(processorOf(hostArchitecture()).rust)]: "$CC_FOR_BUILD",
    HOST_CC: "$CC_FOR_BUILD",
    HOST_CXX: "$CXX_FOR_BUILD",
    HOST_AR: "/usr/bin/ar",
    HOST_PKG_CONFIG: "$PKG_CONFIG_FOR_BUILD",
  };
  return String.raw`${exporting(variables)}
cat >"$cross/link-results" <<'END'
find "$1" ${'${CARGO_TARGET_DIR:+"$CARGO_TARGET_DIR"}'} -path '*/${target}/*/.fingerprint' -prune 2>/dev/null | while read -r mark; do
  profile=$(dirname "$mark")
  native=$(dirname "$(dirname "$profile")")/$(basename "$profile")
  mkdir -p "$native"
  find "$profile" -mindepth 1 -maxdepth 1 ! -name '.*' ! -name deps ! -name incremental -exec cp -alf -t "$native" {} +
done
END
if real=$(command -v cargo); then
  wrap cargo "'$real' \"\$@\" && sh '$cross/link-results' '$(git rev-parse --show-toplevel 2>/dev/null || pwd)'"
fi`;
}

/** Shell for the build to source. It keeps its files in `folder`. */
export function crossSettings(architecture: string, folder: string): string {
  return [
    `cross=${shellWord(folder)}\nmkdir -p "$cross/bin"`,
    WRAP,
    compilers(architecture),
    autotools(architecture),
    cmake(architecture),
    meson(architecture),
    goSettings(architecture),
    rust(architecture),
    'export PATH="$cross/bin:$PATH"\n',
  ].join("\n");
}

// .NET without NuGet's server.
import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { folder, sh, write } from "./system.js";

/** For the project's folder. */
export const NO_NUGET = { "nuget.config": "<configuration><packageSources><clear /></packageSources></configuration>" };

export const QUIET_DOTNET = {
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  DOTNET_GENERATE_ASPNET_CERTIFICATE: "0",
  DOTNET_SKIP_WORKLOAD_INTEGRITY_CHECK: "1",
  NuGetAudit: "false",
};

/**
 * A self-contained program gets its runtime from a pack that the SDK downloads. This makes that pack of the SDK's own
 * runtime, which has the same files, and gives the environment in which the SDK finds it.
 */
export async function withRuntimePack() {
  const home = dirname(realpathSync(await sh("command -v dotnet")));
  const [version] = readdirSync(join(home, "shared/Microsoft.NETCore.App"));
  const runtime = join(home, "shared/Microsoft.NETCore.App", version);
  const sources = [runtime, join(home, "host/fxr", version)].flatMap((place) =>
    readdirSync(place)
      .filter((name) => /\.(dll|so)$|^createdump$/.test(name))
      .map((name) => ({ name, path: join(place, name) })),
  );
  const packs = folder();
  for (const name of readdirSync(join(home, "packs"))) symlinkSync(join(home, "packs", name), join(packs, name));
  const pack = join(packs, "Microsoft.NETCore.App.Runtime.linux-x64", version);
  const lines = sources.map(({ name, path }) => {
    const isManaged = name.endsWith(".dll");
    const place = `runtimes/linux-x64/${isManaged ? "lib/net10.0" : "native"}/${name}`;
    mkdirSync(dirname(join(pack, place)), { recursive: true });
    cpSync(path, join(pack, place));
    return `<File Type="${isManaged ? "Managed" : "Native"}" Path="${place}" FileVersion="0.0.0.0" />`;
  });
  write(pack, { "data/RuntimeList.xml": `<FileList>${lines.join("\n")}</FileList>` });
  return { ...QUIET_DOTNET, NetCoreTargetingPackRoot: packs, DisableTransitiveFrameworkReferenceDownloads: "true" };
}

import { bun } from "./apps/bun";
import { deno } from "./apps/deno";
import { dotnet } from "./apps/dotnet";
import { flutter } from "./apps/flutter";
import { gradle } from "./apps/gradle";
import { maven } from "./apps/maven";
import { tauri } from "./apps/tauri";
import { zig } from "./apps/zig";
import { autotools } from "./autotools";
import { cmake } from "./cmake";
import { fonts } from "./data/fonts";
import { icons } from "./data/icons";
import { themes } from "./data/themes";
import { debian } from "./debian";
import { electron } from "./electron";
import { go } from "./go";
import { goreleaser } from "./goreleaser";
import { type Proposer, proposer } from "./kind";
import { make } from "./make";
import { meson, mesonOverCargo } from "./meson";
import { node } from "./node";
import { python } from "./python";
import { qmake } from "./qmake";
import { rust } from "./rust";
import { scons } from "./scons";
import { script } from "./script";

/** The first that fits is taken, so the kinds that wrap or accompany others come last. No kind depends on another's result. */
export const KINDS: readonly Proposer[] = [
  proposer(debian),
  proposer(electron),
  proposer(tauri),
  proposer(flutter),
  proposer(goreleaser),
  proposer(go),
  proposer(mesonOverCargo),
  proposer(rust),
  proposer(gradle),
  proposer(maven),
  proposer(dotnet),
  proposer(deno),
  proposer(bun),
  proposer(node),
  proposer(python),
  proposer(meson),
  proposer(cmake),
  proposer(autotools),
  proposer(qmake),
  proposer(scons),
  proposer(zig),
  proposer(fonts),
  proposer(themes),
  proposer(icons),
  proposer(make),
  proposer(script),
];

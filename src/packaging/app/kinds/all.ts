import { appDir } from "./appdir";
import { dotnet } from "./dotnet";
import { electron } from "./electron";
import { java } from "./java";
import type { Kind } from "./kind";
import { nodePackage } from "./node";
import { script } from "./script";
import { tauriOrFlutter } from "./tauri-flutter";

/** In this order: each sees the commands that the earlier ones have settled on. */
export const KINDS: Kind[] = [electron, dotnet, tauriOrFlutter, nodePackage, appDir, java, script];

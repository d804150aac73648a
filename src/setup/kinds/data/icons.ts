// A set of icons that is no theme: programs and pages load them by their paths.
import { unique } from "../../../base/collections";
import { oneOf } from "../../../base/text";
import { shipApp, warn } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectKind, Survey } from "../kind";
import { hasProgram, planData } from "./data";

const USUAL_FOLDER = oneOf("icons? svgs? pngs? hicolor", "i");

interface IconSet {
  folder: string;
  icon: string;
  otherFolders: string[];
}

function detect({ files, checkout }: Survey): IconSet | undefined {
  if (!checkout.name.includes("icon") || hasProgram(files)) return undefined;
  const topOf = (path: string) => path.replace(/\/.*/, "");
  const all = files.matching(/\/.*\.(svg|png)$/).filter((path) => USUAL_FOLDER.test(topOf(path)));
  const icon = all.find((path) => path.endsWith(".svg")) ?? all[0];
  if (!icon) return undefined;
  const folder = topOf(icon);
  return { folder, icon, otherFolders: unique(all.map(topOf)).filter((other) => other !== folder) };
}

function plan({ folder, icon, otherFolders }: IconSet): Proposal {
  return combine(
    { kind: "icon set", manifest: icon },
    planData("graphics", "its icons"),
    shipApp(folder, "its icons"),
    otherFolders.length > 0 && warn(`These folders also have icons, and are left out: ${otherFolders.join(", ")}.`),
  );
}

export const icons: ProjectKind<IconSet> = { detect, plan };

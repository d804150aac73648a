// A project with a debian/ folder of its own.
import { handedOver } from "../proposal/other-tools";
import {
  alsoRead,
  asDescription,
  buildFor,
  buildInOldest,
  read,
  readAuthor,
  readHomepage,
  readName,
} from "../proposal/parts";
import { combine, type Proposal } from "../proposal/proposal";
import type { ProjectKind, Survey } from "./kind";

const FILE = "debian/control";
const RELATIONS = ["depends", "recommends", "suggests", "conflicts"] as const;

interface DebianFolder {
  control: string;
  version?: string;
  /** Whether Debian's tools can build it. Otherwise its control file is that of a finished package, for dpkg-deb. */
  isSourcePackage: boolean;
}

function detect({ files }: Survey): DebianFolder | undefined {
  if (!files.first(FILE)) return undefined;
  const control = files.read(FILE);
  return {
    control,
    version: /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1],
    isSourcePackage: /^Source:[^]*\n\s*\n(#.*\n)*Package:/im.test(control) && files.first("debian/rules") !== undefined,
  };
}

/** A value that a script or debhelper fills in is left out. */
function fieldOf(control: string, name: string): string | undefined {
  const value = new RegExp(`^${name}:(.*(?:\\n[ \\t].*)*)`, "im").exec(control)?.[1]?.trim();
  return value === undefined || /[$%{]|@\w+@|\b[A-Z]+_[A-Z_]+\b/.test(value) ? undefined : value;
}

/** Another kind says how it is built. */
function remarkOn(control: string): Proposal {
  const relations = RELATIONS.map((option) =>
    alsoRead(option, fieldOf(control, option)?.replace(/\s+/g, " ").split(","), FILE),
  );
  return combine(
    readName(fieldOf(control, "Package"), FILE),
    read("description", asDescription(fieldOf(control, "Description")?.replace(/\n[^]*/, "")), FILE),
    readAuthor(fieldOf(control, "Maintainer"), undefined, FILE),
    readHomepage(fieldOf(control, "Homepage"), FILE),
    ...relations,
  );
}

function plan({ control, version, isSourcePackage }: DebianFolder): Proposal {
  if (!isSourcePackage) return remarkOn(control);
  const isForAll = /^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control);
  const build = combine(
    { kind: "Debian source", manifest: FILE, version },
    read("source", ".", FILE),
    readHomepage(fieldOf(control, "Homepage"), FILE),
    isForAll ? buildFor("all", FILE) : buildInOldest(),
  );
  return handedOver(build, fieldOf(control, "Package"));
}

export const debian: ProjectKind<DebianFolder> = { detect, plan };

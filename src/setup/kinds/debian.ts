// A project with a debian/ folder of its own.
import { handedOver } from "../proposal/other-tools";
import { buildFor, buildInOldest, read, readHomepage } from "../proposal/parts";
import { combine, type Proposal } from "../proposal/proposal";
import type { ProjectKind, Survey } from "./kind";

const FILE = "debian/control";

interface DebianFolder {
  name?: string;
  homepage?: string;
  version?: string;
  isForAll: boolean;
}

function detect({ files }: Survey): DebianFolder | undefined {
  if (!files.first(FILE)) return undefined;
  const control = files.read(FILE);
  return {
    name: /^Package: *(\S+)/m.exec(control)?.[1],
    homepage: /^Homepage: *(\S+)/m.exec(control)?.[1],
    version: /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1],
    isForAll: /^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control),
  };
}

function plan({ name, homepage, version, isForAll }: DebianFolder): Proposal {
  const build = combine(
    { kind: "Debian source", manifest: FILE, version },
    read("source", ".", FILE),
    readHomepage(homepage, FILE),
    isForAll ? buildFor("all", FILE) : buildInOldest(),
  );
  return handedOver(build, name);
}

export const debian: ProjectKind<DebianFolder> = { detect, plan };

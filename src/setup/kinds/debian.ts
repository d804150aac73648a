// A project with a debian/ folder of its own.
import type { Plan } from "../plan";
import type { Files } from "../survey/files";
import { readHomepage } from "../survey/identity";

const FILE = "debian/control";

export function debian(files: Files, plan: Plan): boolean {
  if (!files.first(FILE)) return false;
  const control = files.read(FILE);
  plan.read("source", ".", FILE);
  readHomepage(plan, /^Homepage: *(\S+)/m.exec(control)?.[1], FILE);
  plan.handOver(/^Package: *(\S+)/m.exec(control)?.[1]);
  plan.version = /\((?:\d+:)?([^)]+)\)/.exec(files.read("debian/changelog"))?.[1];
  if (/^Architecture: *all\s*$/m.test(control) && !/^Architecture: *(?!all|\s)/m.test(control))
    plan.workflow.architectures = "all";
  else plan.buildInOldest();
  return plan.recognise("Debian source", FILE);
}

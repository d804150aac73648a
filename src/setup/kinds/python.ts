// A Python program. One that needs only the standard library runs on the system's Python; any other is frozen with
// PyInstaller, since a virtual environment works only with the Python that made it.
import { asDescription, asPackageName, read, readAuthor, readHomepage, readName } from "../proposal/parts";
import { combine, type Proposal } from "../proposal/proposal";
import { isPlain } from "../survey/files";
import type { ProjectKind, Survey } from "./kind";
import { findFrozen, type FrozenPython, mainScript, planFrozen } from "./python-frozen";
import { programsOf, type PythonProject, readPythonProject } from "./python-project";
import { findPlainPython, type PlainPython, planPlainPython } from "./python-system";

interface PythonProgram {
  project: PythonProject;
  name?: string;
  build: PlainPython | FrozenPython;
}

function detect({ files, checkout }: Survey): PythonProgram | undefined {
  const project = readPythonProject(files);
  const hasOtherBuild =
    files.first("CMakeLists.txt", "meson.build", "configure.ac", "SConstruct") ?? files.matching(/\.(c|cpp)$/)[0];
  if (!project) return undefined;
  if (programsOf(project).length === 0 && (hasOtherBuild ?? !mainScript(files, checkout.name))) return undefined;
  const name = isPlain(project.name) ? asPackageName(project.name) : undefined;
  const build =
    findPlainPython(files, project, name ?? checkout.name) ??
    findFrozen(files, project, name ?? checkout.name, checkout.name);
  return build && { project, name, build };
}

function plan({ project, name, build }: PythonProgram): Proposal {
  const { file, version, license = "" } = project;
  return combine(
    { kind: "Python", manifest: file, version },
    readName(name, file),
    read("description", asDescription(project.description), file),
    /^[\w.+ -]{2,60}$/.test(license) && read("license", license, file),
    readAuthor(project.author, project.email, file),
    readHomepage(project.homepage, file),
    build.form === "plain" ? planPlainPython(project, build) : planFrozen(project, build),
  );
}

export const python: ProjectKind<PythonProgram> = { detect, plan };

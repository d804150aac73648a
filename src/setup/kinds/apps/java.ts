// What Gradle and Maven have in common.
import { buildFor, guess, supportOldest, useToolchain } from "../../proposal/parts";
import { combine, type Proposal } from "../../proposal/proposal";
import type { ProjectFiles } from "../../survey/files";

/** The newest that Debian 12 has. A build that names no version gives code for the Java that runs it. */
export const USUAL_JAVA = 17;

/** With these, the build takes the native code of the machine that runs it. */
const PLATFORM_LIBRARIES = /org\.openjfx|org\.eclipse\.swt|osdetector|os\.detected\.|compose\.desktop\.currentOs/;

export interface JavaNeeds {
  /** The version that builds it. */
  jdk: number;
  /** The oldest version that runs it. */
  runtime: number;
  isPortable: boolean;
}

/** `1.8` and `1_8` are 8. Nothing if no text is a version. */
export function newestJava(texts: (string | undefined)[]): number | undefined {
  const versions = texts.map((text) => Number(/^(?:1[._])?(\d+)/.exec(text ?? "")?.[1])).filter(Boolean);
  return versions.length ? Math.max(...versions) : undefined;
}

export const isPortable = (buildFiles: string): boolean => !PLATFORM_LIBRARIES.test(buildFiles);

/** A wrapper pins the tool's version. It is often committed from Windows, and is then not executable. */
export function wrapperCommand(files: ProjectFiles, wrapper: string): string {
  return files.read(wrapper).startsWith("#!/bin/sh") ? `sh ${wrapper}` : `bash ${wrapper}`;
}

export function planJava({ jdk, runtime, isPortable }: JavaNeeds, manifest: string): Proposal {
  const basis = `the Java ${runtime} that it needs`;
  return combine(
    useToolchain("java", manifest, String(jdk)),
    isPortable && buildFor("all", "its Java code, which runs anywhere"),
    runtime <= USUAL_JAVA ? supportOldest() : guess("supports", runtime <= 21 ? "trixie noble" : "trixie", basis),
  );
}

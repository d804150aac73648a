import { SizeError } from "./errors";

export const KiB = 1024;
export const MiB = 1024 * KiB;
export const GiB = 1024 * MiB;

/** Bounds on what we read from others. docs/security.md lists them. */
export const LIMITS = {
  configFile: 1 * MiB,
  controlFile: 4 * MiB,
  controlMember: 64 * MiB,
  textFile: 16 * MiB,
  releaseFile: 16 * MiB,
  apiAnswer: 64 * MiB,
  index: 400 * MiB,
  archiveMembers: 64,
  tarName: 64 * KiB,
  nesting: 32,
  yamlTokens: 200_000,
  yamlAliases: 200,
  appFiles: 2 * MiB,
};

export function formatSize(bytes: number): string {
  if (bytes < KiB) return `${bytes} B`;
  const [unit, name] = bytes < MiB ? [KiB, "KiB"] : bytes < GiB ? [MiB, "MiB"] : [GiB, "GiB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

export function checkSize(subject: string, size: number, limit: number): void {
  if (size > limit) throw new SizeError(`${subject} is larger than the limit of ${formatSize(limit)}.`);
}

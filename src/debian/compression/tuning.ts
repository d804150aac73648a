// Settings for xz and zstd where no level is given. They follow from the payload alone, never from the machine.
import { MiB } from "../../base/limits";

export interface Shape {
  /** Of the tar file, roughly. */
  size: number;
  /** What most of it is: programs for x86, programs for another processor, or anything else. */
  mostly: "x86" | "programs" | "text";
}

/** Up to here xz's usual settings take less time than Node takes to start. */
const SMALL = MiB / 2;

const XZ = {
  // The filter gains about what the quick mode loses. arm64's needs xz 5.4, which Ubuntu 22.04 lacks.
  x86: { block: 24 * MiB, filters: ["--x86", "--lzma2=preset=6,mode=fast,mf=hc4,nice=64,depth=10,lc=4"] },
  programs: { block: 24 * MiB, filters: ["--lzma2=preset=6,mf=hc4,nice=32,depth=8"] },
  // Trees of source repeat themselves at long range, and in long stretches.
  text: { block: 48 * MiB, filters: ["--lzma2=preset=6,dict=32MiB,mode=fast,mf=hc4,nice=273,depth=36,pb=0,lc=4"] },
};

export function xzSettings({ size, mostly }: Shape): string[] {
  if (size <= SMALL) return ["-6"];
  const { block, filters } = XZ[mostly];
  // An even number of equal blocks, so that no core ends up working alone.
  const blocks = 2 * Math.ceil(size / (2 * block));
  return [`--block-size=${Math.ceil(size / blocks)}`, ...filters];
}

/** 128 MiB is the longest window that a reader takes without being told to. */
export function zstdSettings({ size }: Shape): string[] {
  return size <= 4 * MiB ? ["-12"] : ["-12", `--long=${Math.min(27, Math.ceil(Math.log2(size)))}`];
}

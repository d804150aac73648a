// What is known of a version beyond its paragraph in the index.
import { ARMV6 } from "../../../debian/elf-arm-level";
import type { Facts } from "../../model/details";
import type { Entry } from "../../model/entry";
import type { Offered } from "./site";

export interface History {
  /** Seconds since 1970; 0 if nobody knows. */
  timeOf(entry: Entry): number;
  factsOf(entry: Entry): Facts;
  /** The top entry of its changelog, and the path of the whole. */
  changesOf(offer: Offered): { text: string; path: string } | undefined;
}

export const needsArmv7 = (history: History, entry: Entry): boolean =>
  entry.architecture.startsWith("arm") && (history.factsOf(entry).armLevel ?? 0) > ARMV6;

/** The architecture of a file, as a visitor needs to know it. */
export const machineOf = (history: History, entry: Entry): string =>
  needsArmv7(history, entry) ? `${entry.architecture} (ARMv7)` : entry.architecture;

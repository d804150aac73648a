import type { Asset } from "../release";
import type { Traits } from "./asset-name";

/** An asset whose name says that it may be a build for Linux. */
export interface Candidate extends Traits {
  asset: Asset;
  /** The package name that the asset's name gives. */
  product: string;
}

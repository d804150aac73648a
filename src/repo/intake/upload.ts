// Packages on their way in.
import { basename } from "node:path";
import type { Payload } from "../../base/payload";
import type { ListedFile, Stanza } from "../../debian/control";
import type { Deb } from "../../debian/deb";
import type { Key } from "../../pgp/keys";
import type { Identity } from "../model/entry";
import type { Arrival } from "../model/repository";

interface Common extends Identity {
  /** For messages. */
  fileName: string;
  control: Stanza;
  /** The Distribution of the .changes file that it came with. */
  suites?: string[];
  /** The `uploaders` that signed it, or its .changes file. */
  signedBy?: Key[];
}

export interface BinaryUpload extends Common, Arrival {
  kind: "deb" | "udeb";
  extension: string;
}

export interface SourceUpload extends Common {
  kind: "source";
  /** The .dsc first. A file has no payload where the upload counts on the repository having it already. */
  files: (ListedFile & { payload?: Payload })[];
}

export type Upload = BinaryUpload | SourceUpload;

export function binaryUpload(deb: Deb, extension: string, fileName = basename(deb.path)): BinaryUpload {
  const { name, version, architecture, control } = deb;
  return {
    kind: extension === "udeb" ? "udeb" : "deb",
    name,
    version,
    architecture,
    control,
    deb,
    extension,
    fileName,
  };
}

// A repository on a web server, as something to read from.
import { UsageError } from "../../base/errors";
import { displayUrl } from "../../base/http";
import { LIMITS } from "../../base/limits";
import { isContained } from "../../base/paths";
import { folderStore } from "../../store/folder";
import { readOne, type View } from "../../store/store";
import { localPath, webReader } from "../../store/web";
import { DISTRIBUTIONS } from "../model/distributions";
import { releaseFilePaths } from "../model/release-file";
import type { Target } from "./target";

/** A web server lists nothing, so the suites are the given ones, or those of conf/distributions, or the usual two. */
export function webTarget(address: string, suites: string[]): Target {
  const folder = localPath(address);
  if (folder !== undefined) return { store: folderStore(folder), isGit: false, defaultName: "debship" };
  const reader = webReader(address);
  const view: View = {
    ...reader,
    isUnlistable: true,
    async list() {
      const configured =
        (await readOne(reader, DISTRIBUTIONS, LIMITS.releaseFile))?.toString().match(/(?<=^Codename: *)\S+/gim) ?? [];
      const names = (suites.length ? suites : [...configured, "stable", "testing"]).filter(isContained);
      return [...(await reader.existing(names.flatMap((name) => releaseFilePaths(`dists/${name}`))))].map((path) => ({
        path,
      }));
    },
    isDisturbed: () => Promise.resolve(false),
    commit: () => Promise.reject(new UsageError("A repository that is given by its web address can only be read.")),
    close: () => undefined,
  };
  return {
    store: { name: displayUrl(address), open: () => Promise.resolve(view) },
    isGit: false,
    defaultName: "debship",
  };
}

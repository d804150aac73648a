// One suite as a flat repository: a single folder, which any host can serve, a GitHub release too.
import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { UserError } from "../../base/errors";
import { bytesPayload } from "../../base/payload";
import { formatFileList, Stanza } from "../../debian/control";
import { armoredPublicKeyring, publicKeyring } from "../../pgp/keys";
import type { Signer } from "../../pgp/signers";
import { compareEntries, type Entry, filesOf } from "../model/entry";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { signReleaseFile } from "../render/suite-files";
import { fetchAll, type Tree } from "./tree";

/** A package gets a name that GitHub would keep. The files of a source package keep theirs, which its .dsc lists. */
function nameIn(tree: Tree, { kind }: Entry, path: string, hash: string): string {
  const own = posix.basename(path);
  const name = kind === "source" ? own : own.replace(/[^\w-]+/g, ".");
  if ((tree.get(name)?.sha256 ?? hash) === hash) return name;
  if (kind !== "source") return `${hash.slice(0, 12)}_${name}`;
  throw new UserError(`Two source packages have different files called ${name}.`, "Remove one of them first.");
}

/** Adds the files of `entries`, and gives their paragraphs. */
async function addFiles(tree: Tree, repo: Repository, entries: Entry[]): Promise<string> {
  const payloads = await fetchAll(repo, entries.flatMap(filesOf));
  const stanzas = entries.map((entry) => {
    const [name] = filesOf(entry).map(({ path, hash }) => {
      const flat = nameIn(tree, entry, path, hash);
      const payload = payloads.shift();
      if (payload) tree.set(flat, payload);
      return flat;
    });
    const stanza = entry.stanza.copy();
    return entry.kind === "source" ? stanza.set("Directory", ".") : stanza.set("Filename", name);
  });
  return stanzas.map((stanza) => `${stanza.toString()}\n`).join("");
}

/** The keyring package is left out, since it would subscribe the client to the repository that this is a copy of. */
export async function flatTree(repo: Repository, suite: Suite, signers: Signer[]): Promise<Tree> {
  const tree: Tree = new Map();
  const indexes: Tree = new Map();
  const entries = suite.entries.filter((entry) => !repo.isKeyring(entry)).toSorted(compareEntries);
  for (const [kind, index] of Object.entries({ deb: "Packages", source: "Sources" })) {
    const text = await addFiles(
      tree,
      repo,
      entries.filter((entry) => entry.kind === kind),
    );
    if (text || kind === "deb") indexes.set(index, bytesPayload(text)).set(`${index}.gz`, bytesPayload(gzipSync(text)));
  }
  const kept = ["Origin", "Label", "NotAutomatic", "ButAutomaticUpgrades"].map(
    (field) => [field, suite.fields.get(field)] as const,
  );
  const listing = [...indexes].map(([path, { size, sha256 }]) => ({ path, size, hash: sha256 }));
  const fields = new Stanza([
    ...kept,
    ["Date", new Date().toUTCString().replace("GMT", "UTC")],
    ["SHA256", formatFileList(listing)],
  ]);
  const { writes } = await signReleaseFile(signers, "", fields.toString());
  const keys = signers.map(({ key }) => key);
  return new Map([
    ...tree,
    ...indexes,
    ...writes.map(({ path, payload }) => [path, payload] as const),
    ["key.asc", bytesPayload(armoredPublicKeyring(keys))],
    ["key.gpg", bytesPayload(publicKeyring(keys))],
  ]);
}

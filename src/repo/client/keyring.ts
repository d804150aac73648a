// NAME-archive-keyring: how a renewed key, a new key or a new address reaches every client through `apt upgrade`.
import { sha256 } from "../../base/bytes";
import { isDefined, unique } from "../../base/collections";
import { timestamp } from "../../base/duration";
import { scratchPath } from "../../base/scratch";
import { compareText, words } from "../../base/text";
import { formatChangelogEntry } from "../../debian/changelog";
import { gzip } from "../../debian/compression/gzip";
import { fold, Stanza } from "../../debian/control";
import { type Deb, readDeb } from "../../debian/deb";
import { fileItem, type Item, writeArchive, writeDeb } from "../../debian/deb-writer";
import { compareVersions } from "../../debian/version";
import { SUITE_DISTROS } from "../../distro/distros";
import { debsigPolicyFiles } from "../../pgp/debsigs";
import { type Key, publicKeyring } from "../../pgp/keys";
import { addPackages } from "../change/add";
import { prune } from "../change/operations";
import type { Signing } from "../change/pool";
import { binaryUpload } from "../intake/upload";
import { compareEntries, type Entry } from "../model/entry";
import { keyringName, publishesKeyring, sourcesPath } from "../model/profile";
import type { Repository } from "../model/repository";
import { mainComponent, type Suite } from "../model/suite";
import { keyringScripts } from "./keyring-scripts";
import { aptUri, keyringPath, sourcesFile } from "./sources";

const CONTENT_FIELD = "Keyring-Content";
const SCRIPTS_FIELD = "Keyring-Scripts";
const FORMER_URIS_FIELD = "Keyring-Former-URIs";

/** A suite for one distro would be wrong on the others, and the suite of a pull request is temporary. */
const isForEverybody = ({ name }: Suite) =>
  !SUITE_DISTROS.some(({ codename }) => name.startsWith(codename)) && !/^(pr|pull|branch)(\b|[_\d])/i.test(name);

/** Stable if there is one, else the suite that the keyring package started in. Clients are never moved to any other. */
export function chooseMainSuite(repo: Repository, managed: Suite[]): string | undefined {
  const hasStarted = publishesKeyring(repo.stored.profile);
  const remembered = repo.suites.get(repo.profile.mainSuite ?? "");
  return (repo.findSuite("stable") ?? remembered ?? (hasStarted ? undefined : managed.find(isForEverybody)))?.name;
}

function keyringFiles({ profile, suites }: Repository, url: string, keys: Key[]): Item[] {
  const main = suites.get(profile.mainSuite ?? "");
  return [
    fileItem(keyringPath(profile).slice(1), publicKeyring(keys)),
    ...(main ? [fileItem(sourcesPath(profile, main).slice(1), Buffer.from(sourcesFile(profile, main, url)))] : []),
    ...keys.flatMap((key) => debsigPolicyFiles(key, profile.name)).map(({ path, content }) => fileItem(path, content)),
  ];
}

function nextVersion(previous = "0"): string {
  const dated = timestamp(Date.now()).replace(/^\d{8}/, "$&.");
  return compareVersions(dated, previous) > 0 ? dated : `${previous}.1`;
}

interface Content {
  files: Item[];
  scripts: Item[];
  formerUris: string[];
}

const digestOf = (items: Item[]) =>
  sha256(items.map(({ path, content = "" }) => `${path} ${sha256(content)}`).join("\n")).slice(0, 32);

async function buildKeyring(repo: Repository, content: Content, version: string, key: Key): Promise<Deb> {
  const { files, scripts, formerUris } = content;
  const name = keyringName(repo.profile);
  const time = Math.floor(Date.now() / 1000);
  const path = scratchPath();
  const user = (await key.getPrimaryUser()).user.userID;
  const maintainer = `${(user?.name || repo.profile.name).replace(/[\p{Cc}<>,]/gu, " ")} <${user?.email.replace(/[\s<>]/g, "") || "nobody@example.org"}>`;
  const changelog = formatChangelogEntry({
    name,
    version,
    maintainer,
    time,
    distribution: "stable",
    changes: ["Current keys and address of the repository."],
  });
  const copyright = `Copyright ${new Date().getUTCFullYear()} ${maintainer}\n\nThe public keys and settings in this package may be used and passed on freely.\n`;
  const overrides = `${name}: package-installs-apt-sources\n${name}: unknown-field\n`;
  const docs = [
    fileItem(`usr/share/doc/${name}/changelog.gz`, gzip(Buffer.from(changelog))),
    fileItem(`usr/share/doc/${name}/copyright`, Buffer.from(copyright)),
    fileItem(`usr/share/lintian/overrides/${name}`, Buffer.from(overrides)),
  ];
  const control = Stanza.of({
    Package: name,
    Version: version,
    Architecture: "all",
    Maintainer: maintainer,
    Section: "misc",
    Priority: "optional",
    "Multi-Arch": "foreign",
    [CONTENT_FIELD]: digestOf(files),
    [SCRIPTS_FIELD]: digestOf(scripts),
    [FORMER_URIS_FIELD]: formerUris.join(" ") || undefined,
    Description: fold([
      `keys of the ${repo.profile.name} APT repository`,
      "Keeps the repository's signing keys and its address up to date.",
    ]),
  });
  const conffiles = files.filter((file) => file.path.startsWith("etc/")).map((file) => `/${file.path}`);
  await writeDeb(path, await writeArchive([...files, ...docs], { format: "gzip" }, time), {
    control,
    conffiles,
    files: scripts,
  });
  return readDeb(path);
}

export function newestKeyring(repo: Repository): Entry | undefined {
  const suites = [
    ...repo.suites.values(),
    ...repo.stored.suites.map((suite) => suite.published?.state).filter(isDefined),
  ];
  return suites.flatMap((suite) => suite.entries.filter((entry) => repo.isKeyring(entry))).sort(compareEntries)[0];
}

/** Each keyring package passes these on to the next, since a client may have missed several moves. */
function formerUrisOf({ profile, stored }: Repository, url: string, latest?: Entry): string[] {
  const before = stored.profile?.url && aptUri(stored.profile, stored.profile.url);
  const all = words(`${latest?.stanza.get(FORMER_URIS_FIELD) ?? ""} ${before ?? ""}`);
  return unique(all).filter((uri) => uri !== aptUri(profile, url));
}

/**
 * Puts the current keyring package into `suites`, with a new version only if it differs from the last one. A change
 * to the scripts alone is no reason to sign a repository again, so it waits for a run that `isSigningAnyway`.
 */
export async function updateKeyring(
  repo: Repository,
  suites: Suite[],
  signing: Signing,
  isSigningAnyway: boolean,
): Promise<void> {
  const { url, hasKeyring } = repo.profile;
  if (!url || !hasKeyring) return;
  const files = keyringFiles(
    repo,
    url,
    signing.signers.map((signer) => signer.key),
  );
  const latest = newestKeyring(repo);
  const formerUris = formerUrisOf(repo, url, latest);
  const main = repo.suites.get(repo.profile.mainSuite ?? "");
  const byName = [...repo.suites.values()].sort((a, b) => compareText(a.name, b.name));
  const scripts = keyringScripts({ profile: repo.profile, url, suites: byName, main }, formerUris);
  const hasScripts = !isSigningAnyway || latest?.stanza.get(SCRIPTS_FIELD) === digestOf(scripts);
  if (latest?.stanza.get(CONTENT_FIELD) === digestOf(files) && hasScripts) {
    const outdated = suites.filter(
      ({ entries }) => !entries.some(({ name, version }) => name === latest.name && version === latest.version),
    );
    for (const suite of outdated) suite.entries.push({ ...latest, component: mainComponent(suite) });
    return;
  }
  const upload = binaryUpload(
    await buildKeyring(repo, { files, scripts, formerUris }, nextVersion(latest?.version), signing.signers[0].key),
    "deb",
  );
  await addPackages(
    repo,
    suites.map((suite) => ({ upload, suite, component: mainComponent(suite) })),
    { signing, ifExists: "fail" },
  );
  for (const suite of suites) if (suite.keep) prune(suite, suite.keep, (entry) => repo.isKeyring(entry));
}

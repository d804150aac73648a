// The lines of `download` and `download-checksums`: addresses on a vendor's own server.
import { quote, UsageError } from "../base/errors";
import { displayUrl, isSafeAddress } from "../base/http";
import { toArchitecture } from "../distro/architectures";
import { lines, mapped } from "./option";

export interface AddressPattern {
  /** Debian's name, where the line is for one architecture only. */
  architecture?: string;
  /** With its variables. */
  url: string;
}

const VERSION_VARIABLES = ["${tag}", "${upstream-version}"];
const VARIABLES = [...VERSION_VARIABLES, "${architecture}"];

function checkUrl(url: string): void {
  const shown = quote(displayUrl(url));
  const unknown = url.match(/\$\{[^}]*\}?/g)?.find((variable) => !VARIABLES.includes(variable));
  if (unknown) throw new UsageError(`${quote(unknown)} is not a variable.`, `Use ${VARIABLES.join(", ")}.`);
  // A tag is the upstream's to choose, and must not choose the server.
  if (/^\w+:\/\/[^/]*\$\{/.test(url)) throw new UsageError(`${shown} has a variable in the server's name.`);
  if (/\s/.test(url) || !URL.canParse(url))
    throw new UsageError(`${shown} is not a URL.`, "Give one URL on each line, as URL or ARCHITECTURE=URL.");
  if (!isSafeAddress(url))
    throw new UsageError(
      `${shown} does not start with https://, so someone could change the file during the download.`,
    );
  const { username, password } = new URL(url);
  if (username || password)
    throw new UsageError(`${shown} has a user name or password, but debship never sends them with a download.`);
}

function readPattern(line: string): AddressPattern {
  const [, architecture, url = ""] = /^(?:([\w-]+) *= *)?(.*)$/s.exec(line) ?? [];
  checkUrl(url);
  return { architecture: architecture && toArchitecture(architecture), url };
}

function readDownload(line: string): AddressPattern {
  const pattern = readPattern(line);
  if (VERSION_VARIABLES.some((variable) => pattern.url.includes(variable))) return pattern;
  throw new UsageError(
    `${quote(displayUrl(pattern.url))} would give the same file for every version.`,
    `Put ${VERSION_VARIABLES.join(" or ")} where the version is.`,
  );
}

export const DOWNLOAD_OPTIONS = {
  download: mapped(
    lines(
      "URLs to download in place of a release's assets, for projects that keep their files on their own server. Each line is `[ARCHITECTURE=]URL`, and can use `${tag}`, `${upstream-version}` and `${architecture}`.",
    ),
    (given) => given.map(readDownload),
  ),
  "download-checksums": mapped(
    lines(
      "URLs of checksum files for `download`. Each line is `[ARCHITECTURE=]URL`, and can use the same variables. Every download must be listed in one of these files.",
    ),
    (given) => given.map(readPattern),
  ),
};

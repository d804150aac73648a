// Which proxy a request goes through. The variables mean what they mean to curl, and so to git.
import { BlockList, isIP } from "node:net";
import { UsageError } from "./errors";
import { conceal } from "./secrets";

export interface Proxy {
  origin: string;
  /** For the Proxy-Authorization header. */
  authorization?: string;
}

const variable = (name: string) => process.env[name]?.trim() || process.env[name.toUpperCase()]?.trim();

function isInNetwork(address: string, network: string, bits: number): boolean {
  const family = isIP(address);
  if (!family || family !== isIP(network) || bits > (family === 4 ? 32 : 128)) return false;
  const list = new BlockList();
  const type = family === 4 ? "ipv4" : "ipv6";
  list.addSubnet(network, bits, type);
  return list.check(address, type);
}

/** An entry of `no_proxy`: `*`, a domain with its subdomains, an address or a network, perhaps with a port. */
function exempts(entry: string, url: URL): boolean {
  const bare = (host: string) => host.replace(/^\[|\]$|\.$/g, "");
  const [, name = entry, port] = (isIP(entry) ? undefined : /^(.+):(\d+)$/.exec(entry)) ?? [];
  if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  const host = bare(url.hostname);
  const [pattern = "", bits] = bare(name).split("/");
  if (bits && /^\d+$/.test(bits)) return isInNetwork(host, pattern, Number(bits));
  const domain = pattern.replace(/^\*?\./, "");
  return pattern === "*" || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username) return undefined;
  conceal(decoded(password));
  return `Basic ${Buffer.from(`${decoded(username)}:${decoded(password)}`).toString("base64")}`;
}

export function proxyFor(url: URL): Proxy | undefined {
  const name = url.protocol === "https:" ? "https_proxy" : "http_proxy";
  const value = variable(name);
  const exemptions =
    variable("no_proxy")
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!value || exemptions.some((entry) => exempts(entry, url))) return undefined;
  const address = value.includes("://") ? value : `http://${value}`;
  // The value may hold a password, so it is not shown.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new UsageError(`${name} is not the URL of an HTTP proxy.`, "Write it like http://proxy.example.org:3128.");
  const proxy = new URL(address);
  return { origin: proxy.origin, authorization: basicAuthorization(proxy) };
}

// undici, set up for proxies and for servers that fall silent. Only a run that uses the network loads this.
import { Agent, type Dispatcher, fetch, Pool, ProxyAgent, type RequestInit } from "undici";
import { silenceAllowed } from "./retry";
import { type Proxy, proxyFor } from "./proxy";

const silence = silenceAllowed();
const TIMEOUTS = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } };

/** Plain HTTP is handed to the proxy as it is, since most proxies open tunnels only to port 443. */
function forwardedBy({ origin, authorization }: Proxy, server: URL): Dispatcher {
  const added = { host: server.host, ...(authorization && { "proxy-authorization": authorization }) };
  return new Pool(origin, TIMEOUTS).compose((dispatch) => (request, handler) => {
    const headers = { ...(request.headers as Record<string, string>), ...added };
    return dispatch({ ...request, origin, path: server.origin + request.path, headers }, handler);
  });
}

function tunnelledBy({ origin, authorization }: Proxy): Dispatcher {
  return new ProxyAgent({
    ...TIMEOUTS,
    uri: origin,
    token: authorization,
    requestTls: TIMEOUTS.connect,
    clientFactory: (proxy, options) => new Pool(proxy, { ...TIMEOUTS, ...options }),
  });
}

/** The way is chosen for each server, so a redirect may take another. */
const dispatcher = new Agent({
  factory(origin) {
    const server = new URL(origin);
    const proxy = proxyFor(server);
    if (!proxy) return new Pool(origin, TIMEOUTS);
    return server.protocol === "https:" ? tunnelledBy(proxy) : forwardedBy(proxy, server);
  },
});

export const send = (url: string, init: RequestInit) => fetch(url, { ...init, dispatcher });

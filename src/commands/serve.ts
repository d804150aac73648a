import { createReadStream, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { describeFailure, messageOf, quote, UsageError, UserError } from "../base/errors";
import { contentType } from "../base/http";
import { LIMITS } from "../base/limits";
import { isContained } from "../base/paths";
import { discard } from "../base/scratch";
import { type Command, refuseOperands } from "../invocation/command";
import { locationOf } from "../invocation/settings";
import { explicit, line, parsed, withDefault } from "../options/option";
import { LOCATION_OPTIONS } from "../options/repository";
import { resolve } from "../options/resolve";
import { UNKNOWN_URL } from "../repo/client/sources";
import { findTarget, type Target } from "../repo/transaction/target";
import { readOne, type View } from "../store/store";

function toPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new UsageError(`${quote(text)} is not a port.`);
}

const OPTIONS = {
  host: explicit(withDefault("127.0.0.1", line("The address to listen on."))),
  port: withDefault("8000", parsed("The port to listen on. `0` picks a free port.", toPort)),
  ...LOCATION_OPTIONS,
};

/** Looks the store up again whenever a client starts afresh, one lookup at a time. */
function following({ store }: Target): (isFreshStart: boolean) => Promise<View> {
  let latest = store.open("read");
  return (isFreshStart) =>
    isFreshStart ? (latest = latest.catch(() => undefined).then(() => store.open("read"))) : latest;
}

function pathOf({ url = "/" }: IncomingMessage): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html").slice(1);
    return isContained(path) && !/(^|\/)\./.test(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  view: View,
  path: string,
  standIn: string,
): Promise<void> {
  const headers = { "content-type": contentType(path), "cache-control": "no-cache" };
  // A repository without a public address is given this server's.
  const text =
    /^[^/]+\.(sources|html|sh|xml)$|^[^/]*packages\/[^/]+\.html$/.test(path) &&
    (await readOne(view, path, LIMITS.index));
  if (text)
    return void response
      .writeHead(200, headers)
      .end(text.toString().replaceAll(standIn, `http://${request.headers.host?.replace(/[^\w.:[\]-]/g, "") ?? ""}`));
  const file = await view.fetch(path, Infinity);
  if (!file) return void response.writeHead(404).end("Not found\n");
  response.writeHead(200, { ...headers, "content-length": statSync(file).size });
  await pipeline(createReadStream(file), response).finally(() => discard(file));
}

export const serve: Command = {
  operands: "[FOLDER]",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    refuseOperands(operands, 1);
    const values = await resolve(OPTIONS, given);
    const folder = operands[0]?.replace(/^(?!\.{0,2}\/|\w+:\/\/)/, "./");
    const target = await findTarget({ ...locationOf(values), repository: folder ?? values.repository });
    const viewFor = following(target);
    if ((await (await viewFor(false)).list("dists")).length === 0)
      reporter.warn(`Nothing is published in ${target.store.name} yet.`);
    const server = createServer((request, response) => {
      const path = pathOf(request);
      if (!path || !["GET", "HEAD"].includes(request.method ?? ""))
        return void response.writeHead(path ? 405 : 404).end();
      viewFor(!target.isGit || /(InRelease|\.(html|sources|sh|xml))$/.test(path))
        .then((view) => answer(request, response, view, path, target.localUrl ?? UNKNOWN_URL))
        .catch((error: unknown) => {
          if (response.headersSent) return void response.destroy();
          reporter.warn(describeFailure(error));
          response.writeHead(error instanceof UserError ? 404 : 500).end();
        });
    });
    await new Promise<void>((listening, failed) => {
      server
        .once("error", (error) =>
          failed(new UserError(`Cannot listen: ${messageOf(error)}.`, "Choose another --port.")),
        )
        .listen(values.port, values.host, listening);
    });
    const host = values.host.includes(":") ? `[${values.host}]` : values.host;
    reporter.report([
      { text: `Serving ${target.store.name} at http://${host}:${(server.address() as AddressInfo).port}/` },
    ]);
  },
};

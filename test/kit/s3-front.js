// A server in front of a bucket, which records requests and can make the bucket behave like another store.
import { createServer, request as forward } from "node:http";
import { listen } from "./system.js";

/** `meddle` may change a request, or answer it and return true. It changes the endpoint of `location`. */
export async function inFrontOf(location, meddle = () => false) {
  const requests = [];
  const endpoint = location.env.AWS_ENDPOINT_URL;
  const front = createServer((request, response) => {
    requests.push(request);
    if (meddle(request, response)) return;
    const passOn = (answer) =>
      request.losesAnswer
        ? request.socket.destroy()
        : answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(forward(endpoint + request.url, { method: request.method, headers: request.headers }, passOn));
  });
  location.env.AWS_ENDPOINT_URL = await listen(front);
  return { ...location, requests };
}

export const refuse = (request, response, status, body = "", headers = {}) =>
  request.resume().on("end", () => response.writeHead(status, headers).end(body));

export const ignoring =
  (...names) =>
  (request) =>
    names.forEach((name) => delete request.headers[name]);

/** As reported of Ceph and DigitalOcean Spaces. */
export function refusingQuotes(request, response) {
  const etag = request.headers["if-match"];
  if (etag?.includes('"')) return refuse(request, response, 412, "<Error><Code>PreconditionFailed</Code></Error>");
  if (etag) request.headers["if-match"] = `"${etag}"`;
  return false;
}

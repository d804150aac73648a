// A real git remote over HTTP: git http-backend behind a token check.
import { spawn } from "node:child_process";
import { gunzipSync } from "node:zlib";

/** `github.faults` can answer a push in its place, or drop the answer after the push has landed.
 * `github.onFetch` is told what each fetch asks for. */
export function serveGit(github, request, response, url) {
  const isPush = request.url.includes("git-receive-pack");
  const token = Buffer.from((request.headers.authorization ?? "").replace(/^basic /i, ""), "base64")
    .toString()
    .replace(/^.*:/, "");
  if (!github.tokens[token]) return response.writeHead(401, { "www-authenticate": 'Basic realm="GitHub"' }).end();
  if (isPush && !github.tokens[token].includes("contents")) {
    return response.writeHead(403, { "content-type": "text/plain" }).end("Write access to repository not granted.");
  }
  // Before a large push, git probes with four bytes.
  const fault =
    isPush && request.method === "POST" && request.headers["content-length"] !== "4"
      ? github.faults.pushes.shift()
      : undefined;
  if (typeof fault === "number") return request.resume().on("end", () => response.writeHead(fault).end());
  if (fault === "drop") return request.socket.destroy();

  const env = {
    PATH: process.env.PATH,
    GIT_PROJECT_ROOT: github.root,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: request.headers["git-protocol"] ?? "",
    HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
    CONTENT_TYPE: request.headers["content-type"] ?? "",
    PATH_INFO: url.pathname,
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: request.method,
    REMOTE_USER: "test",
  };
  const answer = () => {
    const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
    const chunks = [];
    request.on("data", (chunk) => (github.traffic.received += chunk.length)).pipe(backend.stdin.on("error", () => {}));
    if (github.onFetch && !isPush) {
      const body = [];
      const unpack = request.headers["content-encoding"] === "gzip" ? gunzipSync : (bytes) => bytes;
      request.on("data", (chunk) => body.push(chunk));
      request.on("end", () => github.onFetch(unpack(Buffer.concat(body)).toString()));
    }
    request.on("close", () => backend.stdin.end());
    backend.stdout.on("data", (chunk) => chunks.push(chunk));
    backend.on("close", () => {
      if (fault === "lose-reply") return request.socket.destroy();
      const output = Buffer.concat(chunks);
      const end = output.indexOf("\r\n\r\n");
      if (end < 0) return response.writeHead(500).end();
      const { Status = "200", ...headers } = Object.fromEntries(
        output
          .subarray(0, end)
          .toString()
          .split("\r\n")
          .map((line) => line.split(": ")),
      );
      github.traffic.sent += output.length;
      response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4));
    });
  };
  // A function runs between the client's look at the branch and its push, as a rival would.
  if (typeof fault === "function") fault().then(answer);
  else answer();
}

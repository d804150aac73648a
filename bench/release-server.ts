// GitHub's releases, on loopback: every project has one release, whose assets are the files in the folder given.
// It prints its port, and notes each request in a file.
import { appendFileSync, createReadStream, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

const [folder = "", log = ""] = process.argv.slice(2);

function releaseOf(project: string, origin: string) {
  const assets = readdirSync(folder).map((file, id) => {
    const url = `${origin}/download/${file}`;
    const { size } = statSync(join(folder, file));
    return { id, name: `${project}-${file}`, state: "uploaded", size, url, browser_download_url: url };
  });
  return { id: 1, tag_name: "v1.0", draft: false, prerelease: false, published_at: "2026-01-01T00:00:00Z", assets };
}

const server = createServer(({ url = "", headers }, response) => {
  appendFileSync(log, `${url}\n`);
  const [, kind, file = "", project = "", part] = url.replace(/\?.*/, "").split("/");
  if (kind === "download") return void createReadStream(join(folder, file)).pipe(response);
  if (part === "license") return void response.writeHead(404).end("{}");
  const about = { id: Number(project.replace(/\D/g, "")), private: false, description: "sample" };
  response.end(JSON.stringify(part ? [releaseOf(project, `http://${headers.host ?? ""}`)] : about));
}).listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));

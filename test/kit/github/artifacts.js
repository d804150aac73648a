// The artifact service, as @actions/artifact speaks to it.
import { buffer, json } from "node:stream/consumers";

export function runtimeToken(job) {
  const part = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
  return `${part({ alg: "none" })}.${part({ scp: `Actions.Results:run:${job}` })}.x`;
}

export async function serveArtifacts(github, request, response, url) {
  const { artifacts } = github;
  const reply = (body, status = 200) =>
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  if (url.pathname.startsWith("/blobs/")) {
    const artifact = artifacts[url.pathname.split("/").at(-1)];
    if (request.method === "GET")
      return response.writeHead(200, { "content-type": "application/zip" }).end(artifact.zip);
    const body = await buffer(request);
    if (url.searchParams.get("comp") === "block") artifact.blocks[url.searchParams.get("blockid")] = body;
    else
      artifact.zip = Buffer.concat(
        [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => artifact.blocks[id]),
      );
    return response.writeHead(201).end();
  }
  const body = await json(request);
  const at = artifacts.findLastIndex(({ name }) => name === body.name);
  const blobUrl = (index) => `${github.url}/blobs/container/${index}?sig=x`;
  switch (url.pathname.split("/").at(-1)) {
    case "CreateArtifact":
      if (at >= 0) return reply({ msg: "an artifact with this name already exists on the workflow run" }, 409);
      return reply({
        ok: true,
        signed_upload_url: blobUrl(
          artifacts.push({ name: body.name, job: body.workflow_job_run_backend_id, blocks: {} }) - 1,
        ),
      });
    case "FinalizeArtifact":
      Object.assign(artifacts[at], { size: body.size, digest: body.hash });
      return reply({ ok: true, artifact_id: String(at + 1) });
    case "GetSignedArtifactURL":
      return reply({ signed_url: blobUrl(at) });
    default: {
      const all = artifacts.map(({ name, size, digest, job }, index) => ({
        name,
        size,
        digest,
        database_id: String(index + 1),
        workflow_run_backend_id: "run",
        workflow_job_run_backend_id: job,
      }));
      return reply({ artifacts: all.filter(({ database_id }) => !body.id_filter || body.id_filter === database_id) });
    }
  }
}

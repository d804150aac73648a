// MinIO and Garage, on loopback. Both check signatures; only MinIO honours conditional writes.
import { createServer } from "node:http";
import { AwsClient } from "aws4fetch";
import { expect, vi } from "vitest";
import { inFrontOf } from "./s3-front.js";
import { folder, listen, onCleanUp, run, sh, write } from "./system.js";

async function freeAddress() {
  const server = createServer();
  const { host } = new URL(await listen(server));
  await new Promise((resolve) => server.close(resolve));
  return host;
}

async function startServer(command, options, isUp) {
  const running = run(command, options);
  onCleanUp(() => running.child.kill("SIGKILL") && running);
  await Promise.race([
    vi.waitFor(isUp, { timeout: 120_000, interval: 200 }),
    running.then(({ output }) => Promise.reject(new Error(output))),
  ]);
}

export async function startMinio() {
  const address = await freeAddress();
  const accessKeyId = "tests";
  const secretAccessKey = "secret-of-the-tests";
  const endpoint = `http://${address}`;
  const quiet = { MINIO_UPDATE: "off", MINIO_BROWSER: "off", MINIO_CALLHOME_ENABLE: "off" };
  const own = { ...quiet, HOME: folder(), MINIO_ROOT_USER: accessKeyId, MINIO_ROOT_PASSWORD: secretAccessKey };
  await startServer(["minio", "server", "--address", address, folder()], { env: own }, async () =>
    expect((await fetch(`${endpoint}/minio/health/cluster`)).status).toBe(200),
  );
  const client = new AwsClient({ accessKeyId, secretAccessKey, service: "s3", region: "us-east-1" });
  const put = async (path, body) =>
    expect((await client.fetch(endpoint + path, { method: "PUT", body })).ok).toBe(true);
  let buckets = 0;
  return async () => {
    const bucket = `bucket${buckets++}`;
    const reading = { Effect: "Allow", Principal: "*", Action: "s3:GetObject", Resource: `arn:aws:s3:::${bucket}/*` };
    await put(`/${bucket}`);
    await put(`/${bucket}?policy`, JSON.stringify({ Version: "2012-10-17", Statement: [reading] }));
    const env = { AWS_ENDPOINT_URL: endpoint, AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey };
    return { repository: `s3://${bucket}/apt`, url: `${endpoint}/${bucket}/apt`, env };
  };
}

export async function startGarage() {
  const cwd = folder();
  const rpc = await freeAddress();
  const api = await freeAddress();
  const web = await freeAddress();
  write(cwd, {
    "garage.toml": `metadata_dir = "${cwd}/meta"
data_dir = "${cwd}/data"
db_engine = "sqlite"
replication_factor = 1
rpc_bind_addr = "${rpc}"
rpc_public_addr = "${rpc}"
rpc_secret = "${"1".repeat(64)}"
[s3_api]
s3_region = "garage"
api_bind_addr = "${api}"
[s3_web]
bind_addr = "${web}"
root_domain = ".example.org"
`,
  });
  const command = ["garage", "-c", "garage.toml"];
  const garage = (words) => sh([...command, ...words.split(" ")], { cwd });
  await startServer([...command, "server"], { cwd, env: { RUST_LOG: "warn" } }, () => garage("status"));
  await garage(`layout assign -z here -c 1G ${(await garage("node id -q")).split("@")[0]}`);
  await garage("layout apply --version 1");
  const id = `GK${"2".repeat(24)}`;
  const secret = "3".repeat(64);
  await garage(`key import --yes ${id} ${secret}`);
  let buckets = 0;
  return async () => {
    const bucket = `bucket${buckets++}`;
    await garage(`bucket create ${bucket}`);
    await garage(`bucket allow --read --write ${bucket} --key ${id}`);
    await garage(`bucket website --allow ${bucket}`);
    // Its web endpoint tells buckets apart by the name of the host.
    const site = await inFrontOf({ env: { AWS_ENDPOINT_URL: `http://${web}` } }, ({ headers }) => {
      headers.host = `${bucket}.example.org`;
    });
    const keys = { AWS_ACCESS_KEY_ID: id, AWS_SECRET_ACCESS_KEY: secret };
    const env = { ...keys, AWS_ENDPOINT_URL: `http://${api}`, AWS_REGION: "garage" };
    return { repository: `s3://${bucket}/apt`, url: `${site.env.AWS_ENDPOINT_URL}/apt`, env };
  };
}

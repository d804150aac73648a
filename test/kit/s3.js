// An S3 server that we did not write: fauxqs, which needs a newer Node than the tests may run on.
import { once } from "node:events";
import { nodeOf, onCleanUp, PROJECT, run } from "./system.js";

const SERVER = `import { buildApp } from "fauxqs";
console.log(await buildApp({ logger: false }).listen({ host: "127.0.0.1", port: 0 }));`;

export async function startS3() {
  const { child } = run([nodeOf(24), "--input-type=module", "-e", SERVER], { cwd: PROJECT });
  onCleanUp(() => child.kill());
  const endpoint = (await once(child.stdout, "data"))[0].trim();
  let buckets = 0;
  return {
    endpoint,
    async location() {
      const bucket = `bucket${buckets++}`;
      await fetch(`${endpoint}/${bucket}`, { method: "PUT" });
      const env = {
        AWS_ENDPOINT_URL: endpoint,
        AWS_ACCESS_KEY_ID: "test",
        AWS_SECRET_ACCESS_KEY: "secret-of-the-tests",
      };
      return { repository: `s3://${bucket}/apt`, url: `${endpoint}/${bucket}/apt`, env };
    },
  };
}

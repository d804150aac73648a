import { beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { startGarage, startMinio } from "../kit/real-stores.js";
import { storeContract, withUrl } from "../kit/store-contract.js";

describe("MinIO", () => {
  let newBucket;
  beforeAll(async () => void (newBucket = await startMinio()));

  storeContract({ open: async (node) => withUrl(await newBucket(), node), racers: 8, kills: 4 });

  test("refuses a wrong secret, in its own words", async () => {
    const apt = await withUrl(await newBucket());
    await expectRefusal(
      apt.attempt(["list"], { AWS_SECRET_ACCESS_KEY: "another-secret" }),
      /403 SignatureDoesNotMatch: The request signature we calculated/,
    );
  });
});

describe("Garage", () => {
  let newBucket;
  beforeAll(async () => void (newBucket = await startGarage()));

  test("is refused, and a wrong region is named", async () => {
    const apt = await withUrl(await newBucket());
    await expectRefusal(apt.attempt(["publish", await makeDeb("tool")]), /conditional writes[^]*single-publisher/);
    expect((await fetch(`${apt.url}/pool/main/t/tool/tool_1.0-1_all.deb`)).status).toBe(404);
    await expectRefusal(apt.attempt(["list"], { AWS_REGION: "eu-north-1" }), /eu-north-1[^]*AWS_REGION/);
  });

  describe("with single-publisher", () =>
    storeContract({ open: async (node) => withUrl(await newBucket(), node, ["--single-publisher"]), kills: 4 }));
});

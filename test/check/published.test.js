// What a check reads of the published repository.
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { folderRepository, serveFolder } from "../kit/repository.js";
import { folder } from "../kit/system.js";

test("supports and the review share one reading of the repository", async () => {
  const repo = await folderRepository();
  const files = { "usr/share/common/data": "text" };
  await repo.publish(await makeDeb("first", "1", { files }));
  const deb = await makeDeb("second", "1", { files });
  const mirror = await serveFolder(folder());
  const stateReadings = async (...args) => {
    repo.requests.length = 0;
    const { stderr } = await debship(["check", deb, "--no-lint", "--repository", repo.url, ...args]);
    expect(stderr).toContain("first also has /usr/share/common/data");
    return repo.requests.filter((path) => path === "/conf/debship/state").length;
  };
  const forReview = await stateReadings();
  expect(forReview).toBeGreaterThan(0);
  expect(await stateReadings("--supports=bookworm", `--mirror=${mirror.url}`)).toBe(forReview);
});

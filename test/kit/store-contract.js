// What every store must do, with real apt as the judge.
import { expect, test } from "vitest";
import { expectRefusal, killedAt, later } from "./debship.js";
import { makeDeb } from "./packages.js";
import { repositoryAt } from "./repository.js";

export const withUrl = (location, node, args = []) =>
  repositoryAt(location, { args: ["--url", location.url, ...args], node });

/** `open(node)` gives a new, empty repository. Without `racers`, the store is for one publisher at a time. */
export function storeContract({ open, racers, kills }) {
  test("publishes, lists, verifies, prunes and mirrors, on the oldest Node", async () => {
    const repo = await open(20);
    const debs = await Promise.all(["1.0+a-1", "2.0~b-1", "2.0-1"].map((version) => makeDeb("tool", version)));
    expect(await repo.json(["publish", debs[0], "--dry-run"])).toMatchObject({
      changed: false,
      changes: [{ suite: "stable", event: "created" }],
    });
    expect(await repo.json(["list"])).toEqual([]);
    await repo.publish(debs, ["--suite", "stable"]);
    expect((await repo.json(["publish", ...debs, "--suite", "stable"])).changed).toBe(false);
    await expectRefusal(
      repo.attempt(["publish", await makeDeb("tool", "2.0-1", { note: "other" })]),
      /different content/,
    );
    const client = await repo.client();
    for (const version of ["1.0+a-1", "2.0~b-1"]) {
      await client.install(`tool=${version}`);
      expect(client.installed("tool")).toBe(version);
    }
    expect(await repo.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });

    const copy = await open(20);
    await copy.run(["mirror", repo.url, "--from", "stable", "--key", repo.key.public, "--suite", "stable"]);
    expect(await copy.names()).toEqual(["tool 2.0-1", "tool 2.0~b-1", "tool 1.0+a-1"]);

    await repo.run(["prune", "--keep", "1"]);
    await client.install("tool=1.0+a-1");
    await repo.publish(await makeDeb("other"), [], later(2));
    await client.apt("clean");
    expect((await client.attempt(["apt-get", "download", "tool=2.0~b-1"])).output).toMatch(/404/);
    expect(await repo.json(["verify", "--deep"], later(2))).toMatchObject({ ok: true });
    expect(await repo.names()).toEqual(["other 1.0-1", "tool 2.0-1"]);
  });

  if (racers)
    test(`${racers} publishers at once lose nothing`, async () => {
      const repo = await open();
      const names = Array.from({ length: racers }, (_, at) => `racer${String(at).padStart(2, "0")}`);
      const debs = await Promise.all(names.map((name) => makeDeb(name)));
      await Promise.all(debs.map((deb) => repo.publish(deb)));
      const client = await repo.client();
      await client.install(...names);
      expect(names.map(client.installed)).toEqual(names.map(() => "1.0-1"));
      expect(await repo.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
      expect(await repo.json(["log"])).toHaveLength(racers);
    });

  test(`SIGKILL at ${kills} moments leaves the old state or the new, and the next run completes`, async () => {
    const repo = await open();
    await repo.publish(await makeDeb("tool", "0.1"));
    const { stderr } = await repo.publish(await makeDeb("tool", "0.2"), [], killedAt(0));
    const steps = Number(/steps: (\d+)/.exec(stderr)[1]);
    expect(steps).toBeGreaterThanOrEqual(kills);
    const client = await repo.client();
    const seen = new Set();
    for (let round = 1, before = "0.2"; round <= kills; before = String(round++)) {
      const deb = await makeDeb("tool", String(round));
      const killed = await repo.attempt(["publish", deb], killedAt(Math.ceil((round * steps) / kills)));
      expect(killed.signal, killed.output).toBe("SIGKILL");
      await (await client.update()).install("--reinstall", "tool");
      expect([before, String(round)]).toContain(client.installed("tool"));
      seen.add(client.installed("tool") === before ? "old" : "new");
      await repo.publish(deb);
    }
    expect([...seen]).toEqual(["old", "new"]);
    expect(await repo.names()).toHaveLength(kills + 2);
    expect(await repo.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
  });
}

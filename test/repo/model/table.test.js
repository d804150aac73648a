import { expect, test } from "vitest";
import { STATE_FOLDER, Table } from "../../../src/repo/model/table";
import { times } from "../../kit/bad-input.js";

/** A table that is read anew for each change, as each run does. */
function storedTable() {
  const files = new Map();
  let listed = [];
  return async (change) => {
    const read = [];
    const reader = { read: async (paths) => new Map(paths.map((path) => [path, read.push(path) && files.get(path)])) };
    const table = new Table("lists", reader, listed);
    const result = await change(table);
    const rendered = table.render();
    const written = rendered.filter(({ payload }) => payload);
    for (const { path, payload } of written) files.set(`${STATE_FOLDER}/${path}`, Buffer.concat([...payload.chunks()]));
    listed = rendered.map(({ path, size, hash }) => ({ path, size, hash }));
    return { result, read: read.length, written: written.length, parts: listed.length };
  };
}

test("a large table keeps every row as it grows and shrinks, and one row costs one part", async () => {
  const run = storedTable();
  const model = new Map();
  const setAll = (keys, value) =>
    run(async (table) => {
      await table.load(keys);
      for (const key of keys) {
        table.set(key, value(key));
        model.set(key, value(key));
      }
    });
  const keysOf = (round, amount) => times(amount, (at) => `package-${round}-${at}`);
  // Few large rows leave holes among the parts, which later rows fall into.
  await setAll(keysOf(0, 3), (key) => key.repeat(40_000));
  for (const round of [1, 2, 3]) await setAll(keysOf(round, 1500), (key) => ({ paths: key.repeat(200) }));
  await setAll(keysOf(2, 1500), () => undefined);
  const one = await setAll(["package-1-7"], () => "changed");
  expect(one).toMatchObject({ read: 1, written: 1 });
  expect(one.parts).toBeGreaterThan(16);
  const { result } = await run(async (table) => (await table.load()).keys().map((key) => [key, table.get(key)]));
  expect(new Map(result)).toEqual(new Map([...model].filter(([, value]) => value !== undefined)));
});

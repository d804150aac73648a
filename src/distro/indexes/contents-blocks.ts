// A Contents index has millions of lines. It is kept in compressed blocks, so that a question unpacks only a few.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { deflateRaw, inflateRawSync } from "node:zlib";
import { sha256, withSource } from "../../base/bytes";
import { KiB } from "../../base/limits";
import { filterThrough } from "../../base/process";

const BLOCK_SIZE = 512 * KiB;
const APT_TOOLS = "/usr/lib/apt";

/** Its lowest and highest line tell what it may hold, in whatever order the archive sorted the lines. */
interface Block {
  lowest: string;
  highest: string;
  offset: number;
  size: number;
}

async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    size += chunk.length;
    if (size < BLOCK_SIZE || end === 0) {
      pending.push(chunk);
      continue;
    }
    yield Buffer.concat([...pending, chunk.subarray(0, end)]);
    pending = [chunk.subarray(end)];
    size = chunk.length - end;
  }
  if (size) yield Buffer.concat(pending);
}

/** Lines are compared as bytes, which is what latin1 gives. */
const asBytes = (text: string) => Buffer.from(text).toString("latin1");

function rangeOf(text: Buffer): Pick<Block, "lowest" | "highest"> {
  const lines = text.toString("latin1").trimEnd().split("\n");
  let lowest = lines[0] ?? "";
  let highest = lowest;
  for (const line of lines) {
    if (line > highest) highest = line;
    else if (line < lowest) lowest = line;
  }
  // A copy, since a part of a string keeps the whole in memory.
  return structuredClone({ lowest, highest });
}

async function writeBlocks(index: string, target: string): Promise<void> {
  const blocks: Block[] = [];
  let offset = 0;
  writeFileSync(`${target}.blocks`, "");
  const unpacked = filterThrough("sh", ["-c", `exec ${APT_TOOLS}/apt-helper cat-file "$0"`, index], []);
  for await (const text of wholeLines(unpacked)) {
    const packing = promisify(deflateRaw)(text, { level: 1, chunkSize: BLOCK_SIZE });
    const range = rangeOf(text);
    const packed = await packing;
    appendFileSync(`${target}.blocks`, packed);
    blocks.push({ ...range, offset, size: packed.length });
    offset += packed.length;
  }
  writeFileSync(`${target}.new`, JSON.stringify(blocks));
  renameSync(`${target}.new`, `${target}.json`);
}

/** Cuts up those of apt's files that have changed, and drops what was made from earlier ones. */
async function prepare(indexes: string[], folder: string): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  const stems: string[] = [];
  for (const index of indexes) {
    const { size, mtimeMs } = statSync(index);
    const stem = sha256(`${basename(index)} ${size} ${mtimeMs}`).slice(0, 16);
    const target = join(folder, stem);
    if (!existsSync(`${target}.json`) || !existsSync(`${target}.blocks`)) await writeBlocks(index, target);
    stems.push(stem);
  }
  for (const name of readdirSync(folder)) if (!stems.some((stem) => name.startsWith(stem))) rmSync(join(folder, name));
  return stems.map((stem) => join(folder, stem));
}

/** Calls `onFile` for at least those files of the indexes whose paths start with one of `starts`. */
export async function searchContents(
  indexes: string[],
  folder: string,
  starts: string[],
  onFile: (path: string, owners: () => string[]) => void,
): Promise<void> {
  const keys = starts.map(asBytes);
  const mayHold = ({ lowest, highest }: Block) =>
    keys.some((key) => key <= highest && (lowest <= key || lowest.startsWith(key)));
  for (const target of await prepare(indexes, folder)) {
    const blocks = JSON.parse(readFileSync(`${target}.json`, "utf8")) as Block[];
    for (const { offset, size } of blocks.filter(mayHold)) {
      const packed = withSource(`${target}.blocks`, (source) => source.read(offset, size));
      for (const line of inflateRawSync(packed).toString().split("\n")) {
        const gap = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t"));
        const owners = () =>
          line
            .slice(gap + 1)
            .split(",")
            .map((owner) => basename(owner));
        if (gap > 0) onFile(line.slice(0, gap).trimEnd(), owners);
      }
    }
  }
}

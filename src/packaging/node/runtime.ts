// Which Node a file is, and which Node an addon can be loaded by.
import type { ByteSource } from "../../base/bytes";
import { MiB } from "../../base/limits";
import { type Item, withContent } from "../../debian/deb-writer";
import { readSections } from "../../debian/elf-sections";

/** Where in a program's folder its own Node is. npm's package `node` installs it there too. */
export const CARRIED_NODE = "node_modules/node/bin/node";

/** The major version of Node for each NODE_MODULE_VERSION: doc/abi_version_registry.json in Node's source. */
const NODE_OF_ABI = new Map([
  [64, 10],
  [67, 11],
  [72, 12],
  [79, 13],
  [83, 14],
  [88, 15],
  [93, 16],
  [102, 17],
  [108, 18],
  [111, 19],
  [115, 20],
  [120, 21],
  [127, 22],
  [131, 23],
  [137, 24],
  [141, 25],
  [147, 26],
]);

const LONGEST_MATCH = 64;

/** The first place that starts with `mark` and goes on as `rest` says. */
function findText(source: ByteSource, mark: string, rest: RegExp): string | undefined {
  for (let start = 0; start < source.size; start += 4 * MiB) {
    const bytes = source.read(start, 4 * MiB + 2 * LONGEST_MATCH);
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
      const found = rest.exec(bytes.toString("latin1", at + mark.length, at + mark.length + LONGEST_MATCH));
      if (found) return found[1] ?? "";
    }
  }
  return undefined;
}

/** From the name that it gives to its debugger. A distro's Node has that in a library, and gives nothing. */
export function versionOfNode(item: Item): string | undefined {
  return withContent(item, (source) => findText(source, "node.js/v", /^(\d+\.\d+\.\d+)\D/));
}

/** The macro NODE_MODULE fills a `node_module`: the version, flags, and seven pointers, some of which start as null. */
function abisInData(source: ByteSource): number[] {
  const { data } = readSections(source);
  const bytes = data ? source.read(data.offset, data.size) : Buffer.alloc(0);
  const [width, order] = source.read(4, 2);
  const pointer = width === 2 ? 8 : 4;
  const size = 8 + 7 * pointer;
  const isZero = (from: number, length: number) => !bytes.subarray(from, from + length).some(Boolean);
  const found = new Set<number>();
  for (let at = 0; at + size <= bytes.length; at += pointer) {
    const abi = order === 2 ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (NODE_OF_ABI.has(abi) && isZero(at + 4, 4 + pointer) && isZero(at + size - 2 * pointer, 2 * pointer))
      found.add(abi);
  }
  return [...found];
}

/** The major version that can load it. An addon for Node-API works with `any`. */
export function nodeOfAddon(item: Item): number | "any" | "unknown" {
  return withContent(item, (source) => {
    const named = findText(source, "node_register_module_v", /^(\d+)\0/);
    if (named) return NODE_OF_ABI.get(Number(named)) ?? "unknown";
    if (findText(source, "node_module_register", /^\0/) === undefined) return "any";
    const [abi = 0, another] = abisInData(source);
    return (another ? undefined : NODE_OF_ABI.get(abi)) ?? "unknown";
  });
}

// xz in memory. xz-decompress wraps its WebAssembly in web streams, which take longer to set up than a small archive
// takes to unpack, so this drives the module itself. test/debian/unxz.test.js pins what it assumes of the library.
import { BoundedBuffer } from "../../base/bytes";

interface Decoder {
  memory: { buffer: ArrayBuffer };
  create_context(): number;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
  destroy_context(context: number): void;
}

interface Library {
  _getModuleInstance(): Promise<void>;
  _moduleInstance: { exports: Decoder };
}

/** The 32-bit fields at the start of a context. */
const BUFFER_SIZE = 0;
const INPUT = 4;
const INPUT_AT = 8;
const INPUT_END = 12;
const OUTPUT = 16;
const OUTPUT_AT = 20;
const MORE = 0;
const END = 1;

let loading: Promise<Decoder> | undefined;

async function load(): Promise<Decoder> {
  const library = (await import("xz-decompress")).XzReadableStream as unknown as Library;
  await library._getModuleInstance();
  return library._moduleInstance.exports;
}

/** Throws a plain `Error` for whatever the library cannot read, which a system's xz still may. */
export async function unxzInMemory(bytes: Buffer, limit: number): Promise<Buffer> {
  const decoder = await (loading ??= load());
  const context = decoder.create_context();
  const output = new BoundedBuffer(limit);
  // The memory moves whenever it grows.
  let view = Buffer.alloc(0);
  const memory = () => (view.buffer === decoder.memory.buffer ? view : (view = Buffer.from(decoder.memory.buffer)));
  const field = (offset: number) => memory().readUInt32LE(context + offset);
  try {
    for (let at = 0, status = MORE; status !== END;) {
      if (field(INPUT_AT) === field(INPUT_END)) {
        // Empty input tells it that no further stream follows.
        const length = bytes.subarray(at, at + field(BUFFER_SIZE)).copy(memory(), field(INPUT));
        decoder.supply_input(context, length);
        at += length;
      }
      status = decoder.get_next_output(context);
      const isStarved = field(INPUT_END) === 0 && field(OUTPUT_AT) === 0;
      if (status !== END && (status !== MORE || isStarved)) throw new Error("it is damaged or truncated.");
      output.add(Buffer.from(memory().subarray(field(OUTPUT), field(OUTPUT) + field(OUTPUT_AT))));
      memory().writeUInt32LE(0, context + OUTPUT_AT);
    }
    return output.finish();
  } finally {
    decoder.destroy_context(context);
  }
}

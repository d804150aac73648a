import { quote, UserError } from "../base/errors";
import { checkSize, LIMITS } from "../base/limits";
import { BLOCK, headerChecksum, tarPadding } from "./tar-writer";

export interface TarEntry {
  /** Without a leading `./` or a trailing `/`. */
  path: string;
  isDirectory: boolean;
  /** Of a symbolic link. */
  target?: string;
  /** Only until the next entry is asked for. */
  content(limit: number): Promise<Buffer>;
}

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

class Cursor {
  private pending: Buffer = Buffer.alloc(0);
  private readonly chunks: AsyncGenerator<Buffer>;

  constructor(chunks: Chunks) {
    this.chunks = (async function* () {
      yield* chunks;
    })();
  }

  async atEnd(): Promise<boolean> {
    while (this.pending.length === 0) {
      const next = await this.chunks.next();
      if (next.done) return true;
      this.pending = next.value;
    }
    return false;
  }

  async advance(length: number, onPiece?: (piece: Buffer) => void): Promise<void> {
    while (length > 0) {
      if (await this.atEnd()) throw new UserError("its tar archive is truncated.");
      const piece = this.pending.subarray(0, length);
      onPiece?.(piece);
      this.pending = this.pending.subarray(piece.length);
      length -= piece.length;
    }
  }

  async take(length: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    await this.advance(length, (piece) => pieces.push(piece));
    return Buffer.concat(pieces);
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }
}

function untilNul(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  return bytes.toString("utf8", 0, end < 0 ? bytes.length : end);
}

function readNumber(field: Buffer): number {
  if (field[0] === 0x80) return field.readUIntBE(field.length - 6, 6);
  const digits = untilNul(field).trim();
  if (!/^[0-7]*$/.test(digits)) throw new UserError("its tar archive is damaged.");
  return parseInt(digits || "0", 8);
}

function headerPath(block: Buffer): string {
  const prefix = block.toString("latin1", 257, 263) === "ustar\0" ? untilNul(block.subarray(345, 500)) : "";
  return (prefix && `${prefix}/`) + untilNul(block.subarray(0, 100));
}

/** Walks a v7, ustar, GNU or PAX archive as it streams by. */
export async function* readTar(chunks: Chunks): AsyncGenerator<TarEntry & { size: number }> {
  const cursor = new Cursor(chunks);
  let longPath: string | undefined;
  let longTarget: string | undefined;
  try {
    while (!(await cursor.atEnd())) {
      const block = await cursor.take(BLOCK);
      if (block.every((byte) => byte === 0)) return;
      if (readNumber(block.subarray(148, 156)) !== headerChecksum(block)) {
        throw new UserError("its tar archive is damaged.");
      }
      const flag = block.toString("latin1", 156, 157);
      const size = readNumber(block.subarray(124, 136));
      const path = longPath ?? headerPath(block);
      let unread = size;
      const content = (limit: number) => {
        checkSize(quote(path), size, limit);
        unread = 0;
        return cursor.take(size);
      };
      if (flag === "L") {
        longPath = untilNul(await content(LIMITS.tarName));
      } else if (flag === "x") {
        const records = (await content(LIMITS.tarName)).toString();
        longPath = /^\d+ path=(.*)$/m.exec(records)?.[1];
        longTarget = /^\d+ linkpath=(.*)$/m.exec(records)?.[1];
      } else if (flag === "K") {
        longTarget = untilNul(await content(LIMITS.tarName));
      } else if (flag !== "g") {
        const target = flag === "2" ? (longTarget ?? untilNul(block.subarray(157, 257))) : undefined;
        longPath = undefined;
        longTarget = undefined;
        yield { path: path.replace(/^\.?\/|\/$/g, ""), isDirectory: flag === "5", size, target, content };
      }
      await cursor.advance(unread + tarPadding(size).length);
    }
  } finally {
    await cursor.close();
  }
}

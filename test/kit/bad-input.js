// Small inputs that would take a careless decoder much time or memory.
import { crc32, deflateSync } from "node:zlib";

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const frame = Buffer.alloc(body.length + 8);
  frame.writeUInt32BE(data.length);
  body.copy(frame, 4);
  frame.writeUInt32BE(crc32(body), body.length + 4);
  return frame;
}

function header(side, isInterlaced) {
  const data = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, Number(isInterlaced)]);
  data.writeUInt32BE(side, 0);
  data.writeUInt32BE(side, 4);
  return chunk("IHDR", data);
}

/** With a header for each of `sides`, and pixel data that unpacks to `size` zeros. */
export const pngOf = (sides, size, isInterlaced = false) =>
  Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...sides.map((side) => header(side, isInterlaced)),
    chunk("IDAT", deflateSync(Buffer.alloc(size))),
    chunk("IEND", Buffer.alloc(0)),
  ]);

export const times = (amount, make) => Array.from({ length: amount }, (_, at) => make(at));

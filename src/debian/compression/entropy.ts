/** The chance that two bytes are equal, in thousandths of that in noise. Whole numbers, so that all machines agree. */
function sameness(bytes: Uint8Array): number {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    counts[byte] = (counts[byte] ?? 0) + 1;
  }
  const equalPairs = counts.reduce((total, seen) => total + seen * (seen - 1), 0);
  return Math.floor((equalPairs * 256_000) / (bytes.length * (bytes.length - 1)));
}

/** Whether byte values are spread so evenly that a compressor would gain next to nothing. Most data fails at a glance. */
export function looksCompressed(bytes: Uint8Array): boolean {
  return bytes.length >= 16_384 && sameness(bytes.subarray(-4096)) < 2000 && sameness(bytes) < 1018;
}

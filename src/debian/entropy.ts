/** Whether byte values are spread so evenly that a compressor would gain next to nothing. */
export function looksCompressed(bytes: Uint8Array): boolean {
  if (bytes.length < 16_384) return false;
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    counts[byte] = (counts[byte] ?? 0) + 1;
  }
  // The chance that two bytes are equal: 1/256 for noise. Whole numbers only, so that every machine agrees.
  const collisions = counts.reduce((total, seen) => total + seen * seen, 0);
  return collisions * 256 * 100 < bytes.length * bytes.length * 106;
}

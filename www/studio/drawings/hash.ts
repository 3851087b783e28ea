// The hash inside a drawing's fingerprint. Stored drawings have it, so its values must never change.

export type Hash = [high: number, low: number];

export function extended([high, low]: Hash, words: Uint32Array): Hash {
  for (let k = 0; k < words.length; k++) {
    high = Math.imul(high ^ (words[k] ?? 0), 0x85ebca6b);
    low = Math.imul(low ^ high ^ (high >>> 15), 0xc2b2ae35);
    high ^= low >>> 13;
  }
  return [high, low];
}

/** A million points take longer than a frame, so the worker that reads a file does this too. */
export function hashOf({ buffer, byteOffset, length }: Float64Array): Hash {
  return extended([0x9e3779b9, 0x811c9dc5], new Uint32Array(buffer, byteOffset, 2 * length));
}

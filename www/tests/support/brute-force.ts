export const shoelace = (ring) =>
  ring.reduce((sum, [x, y], k) => sum + ring.at(k - 1)[0] * y - ring.at(k - 1)[1] * x, 0) / 2;

/** Of points that are a counter-clockwise convex ring. */
export function bruteForce(ring, corners) {
  const subsets = Array.from({ length: 2 ** ring.length }, (_, set) =>
    ring.filter((_, k) => (set >> k) & 1),
  );
  return Math.max(...subsets.filter(({ length }) => length === corners).map(shoelace));
}

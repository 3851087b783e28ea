// The benchmarks' inputs, as flat coordinates. The first three are convex rings.

import { execFileSync } from "node:child_process";
import { seeded } from "./random.ts";

function points(n: number, point: (k: number) => [number, number]): Float64Array {
  const flat = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) flat.set(point(k), 2 * k);
  return flat;
}

const onEllipse = (turns: number, width: number, height: number): [number, number] => [
  width * Math.cos(2 * Math.PI * turns),
  height * Math.sin(2 * Math.PI * turns),
];
const gcd = (p: number, q: number): number => (q ? gcd(q, p % q) : p);

/** The shortest whole-number edges, with a square's symmetries: n is rounded up to a multiple of 8. */
function lattice(n: number): Float64Array {
  const octant: [number, number][] = [];
  for (let x = 2; 8 * (octant.length + 1) < n; x++) {
    for (let y = 1; y < x && 8 * (octant.length + 1) < n; y++)
      if (gcd(x, y) === 1) octant.push([x, y]);
  }
  octant.sort(([x, y], [p, q]) => y * p - q * x);
  let edges: [number, number][] = [
    [1, 0],
    ...octant,
    [1, 1],
    ...octant.map(([x, y]): [number, number] => [y, x]).reverse(),
  ];
  const quarter = edges.length;
  for (let k = 0; k < 3; k++) edges = edges.concat(edges.slice(-quarter).map(([x, y]) => [-y, x]));
  let [x, y] = [0, 0];
  return points(edges.length, (k) => {
    [x, y] = [x + (edges[k]?.[0] ?? 0), y + (edges[k]?.[1] ?? 0)];
    return [x, y];
  });
}

export const INPUTS = {
  ellipse(n: number): Float64Array {
    const random = seeded(n);
    return points(n, (k) => onEllipse((k + 0.8 * random()) / n, 1500, 1000));
  },
  regular: (n: number): Float64Array => points(n, (k) => onEllipse(k / n, 1000, 1000)),
  lattice,
  blob(n: number): Float64Array {
    const wave = (k: number, lobes: number): number =>
      Math.sin((2 * Math.PI * lobes * k) / n + lobes);
    return points(n, (k) => {
      const radius = 1 + 0.25 * wave(k, 3) + 0.15 * wave(k, 7);
      return onEllipse(k / n, 1500 * radius, 1000 * radius);
    });
  },
  noisy(n: number): Float64Array {
    const random = seeded(n);
    return points(n, (k) => {
      const radius = 1000 + 50 * random();
      return onEllipse(k / n, radius, radius);
    });
  },
  star: (n: number): Float64Array =>
    points(n, (k) => onEllipse(k / n, k % 2 ? 500 : 1000, k % 2 ? 500 : 1000)),
  cloud(n: number): Float64Array {
    const random = seeded(n);
    return points(n, () => {
      const radius = Math.sqrt(random());
      return onEllipse(random(), 1500 * radius, 1000 * radius);
    });
  },
  contour(n: number): Float64Array {
    const printed = execFileSync("python3", ["bench/contour.py", String(n)], { encoding: "utf8" });
    return Float64Array.from(JSON.parse(printed));
  },
};

export type Shape = keyof typeof INPUTS;

export const isRing = (shape: Shape): boolean => ["ellipse", "regular", "lattice"].includes(shape);

import { parseShape, surfaceHeight, type Design } from '@reflector/core';
import { pairs, range } from 'd3-array';
import type { DishModel, Vector } from './painter.js';

const HORN_SIDES = 16;
const SOLID_SIDES = 72;

/** Enough for a smooth dish, and few enough to draw within a frame without WebGL. */
const MOST_QUADS = 1500;

/** A horn whose mouth is at `feed` and which looks toward `target`. */
function hornTriangles(feed: Vector, target: Vector): Vector[] {
  const tilt = Math.atan2(feed[0] - target[0], feed[2] - target[2]);
  const ring = (radius: number, back: number): Vector[] =>
    range(HORN_SIDES + 1).map((i) => {
      const [across, side] = [Math.cos, Math.sin].map(
        (part) => radius * part((2 * Math.PI * i) / HORN_SIDES),
      );
      const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
      return [
        feed[0] + across * cos + back * sin,
        feed[1] + side,
        feed[2] - across * sin + back * cos,
      ];
    });
  return pairs([ring(0.032, 0), ring(0.012, 0.055), ring(0.012, 0.085), ring(0, 0.085)]).flatMap(
    ([a, b]) => range(HORN_SIDES).flatMap((i) => [a[i], a[i + 1], b[i + 1], a[i], b[i + 1], b[i]]),
  );
}

/** The as-built surface with its ribs, and the feed at `feedPosition`, in m. */
export function dishModel(design: Design, feedPosition: Vector): DishModel {
  const { diameter, gores, offset = 0, surface } = design;
  const shape = parseShape(design);
  const sides = gores === 'solid' ? SOLID_SIDES : gores;
  const across = surface?.pillow && sides <= 60 ? 4 : 1;
  const rings = Math.max(3, Math.min(16, Math.floor(MOST_QUADS / (sides * across))));
  // Halfway between the top of the horn and the near rim, as they are first seen.
  const rimHeight = surfaceHeight(shape, offset + diameter / 2, 0);
  const top = Math.max(feedPosition[2] + 0.085 * diameter, rimHeight + 0.27 * diameter);
  const bottom = Math.min(
    0,
    surfaceHeight(shape, Math.abs(offset) - diameter / 2, 0) - 0.27 * diameter,
  );
  const middle = [0.75 * offset, 0, (top + bottom) / 2];
  const scaled = (x: number, y: number, z: number): Vector => [
    (x - middle[0]) / diameter,
    y / diameter,
    (z - middle[2]) / diameter,
  ];
  const spokes = range(sides * across).map((spoke) => {
    const [side, share] = [Math.floor(spoke / across), (spoke % across) / across];
    const [from, to] = [side, side + 1].map((i) => (2 * Math.PI * i) / sides);
    const [u, v] = [Math.cos, Math.sin].map((part) => (1 - share) * part(from) + share * part(to));
    return range(rings + 1).map((ring) => {
      const radius = ((diameter / 2) * ring) / rings;
      const [x, y] = [offset + radius * u, radius * v];
      return scaled(x, y, surfaceHeight(shape, x, y));
    });
  });

  const triangles = new Float32Array(spokes.length * rings * 18);
  const stripes = new Uint8Array(spokes.length * rings * 2);
  spokes.forEach((a, spoke) => {
    const b = spokes[(spoke + 1) % spokes.length];
    for (let i = 0; i < rings; i++) {
      const quad = spoke * rings + i;
      [a[i], a[i + 1], b[i + 1], a[i], b[i + 1], b[i]].forEach((corner, k) => {
        triangles.set(corner, 18 * quad + 3 * k);
      });
      if (gores !== 'solid') stripes.fill(Math.floor(spoke / across) % 2, 2 * quad, 2 * quad + 2);
    }
  });
  const flatten = (points: Vector[]): Float32Array => {
    const numbers = new Float32Array(3 * points.length);
    points.forEach((point, i) => {
      numbers.set(point, 3 * i);
    });
    return numbers;
  };
  const tips = spokes.map((spoke) => spoke[rings]);
  const feed = scaled(...feedPosition);
  const horn = hornTriangles(feed, offset ? spokes[0][0] : [feed[0], feed[1], -1]);

  return {
    triangles,
    stripes,
    ribs: flatten(
      gores === 'solid' ? [] : range(sides).flatMap((rib) => pairs(spokes[rib * across]).flat()),
    ),
    rim: flatten(pairs([...tips, tips[0]]).flat()),
    rays: flatten([feed, tips[0], feed, tips[tips.length >> 1]]),
    horn: flatten(horn),
    feed,
    outline: [...tips, spokes[0][0], ...horn.slice(-6)],
  };
}

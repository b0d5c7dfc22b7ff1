import { findRoot } from '@reflector/numerics';
import { between, emptyPoint, type Patch } from '../surface/patch.js';
import { sectorPatch, solidPatches } from '../surface/solid-patches.js';
import { gorePatches } from '../surface/umbrella-patches.js';
import type { Antenna } from './antenna.js';

const EDGE_PROBES = [-1, -0.5, 0, 0.5, 1];

/** Splits a patch where the feed's field has a step or corner, which would slow convergence. */
function splitAtEdge(antenna: Antenna, patch: Patch): Patch[] {
  const { feed, position, cosTilt, sinTilt } = antenna;
  if (feed.edge === undefined) return [patch];
  const edgeCosine = Math.cos(feed.edge);
  const point = emptyPoint();
  const inside = (s: number, t: number): number => {
    patch.locate(s, t, point);
    const [dx, dy, dz] = [point.x - position[0], point.y - position[1], point.z - position[2]];
    return (dx * sinTilt - dz * cosTilt) / Math.sqrt(dx * dx + dy * dy + dz * dz) - edgeCosine;
  };
  if (!EDGE_PROBES.some((t) => inside(0, t) > 0 && inside(1, t) < -1e-12)) return [patch];

  const found = new Map<number, number>();
  const edge = (t: number): number => {
    let s = found.get(t);
    if (s !== undefined) return s;
    if (inside(0, t) <= 0) s = 0;
    else s = inside(1, t) >= 0 ? 1 : findRoot((along) => inside(along, t), 0, 1).x;
    if (found.size > 1e4) found.clear();
    found.set(t, s);
    return s;
  };
  return [between(patch, () => 0, edge), between(patch, edge, () => 1)];
}

/** Cuts patches into pieces on which the current is smooth. */
export function smoothPieces(antenna: Antenna, patches: Patch[]): Patch[] {
  if (antenna.feed.edge === undefined) return patches;
  return patches.flatMap((patch) => splitAtEdge(antenna, patch));
}

/** The whole reflector. */
export function allPatches(antenna: Antenna): Patch[] {
  const { design } = antenna;
  const { gores } = design;
  if (gores === 'solid') return smoothPieces(antenna, solidPatches(design));
  const each = Array.from({ length: gores }, (_, index) => gorePatches(design, gores, index));
  return smoothPieces(antenna, each.flat());
}

/** Whether the dish and its feed look alike from every gore, and in a gore's mirror. */
export function isSymmetric({ design, feed, position }: Antenna): boolean {
  const errors = design.surface?.ribTipErrors ?? [];
  const centered = !design.offset && position[0] === 0 && position[1] === 0;
  return centered && feed.symmetric && errors.every((error) => error === errors[0]);
}

/** Of a symmetric antenna: one gore, of which half is sampled, or one radius of a solid dish. */
export function repeatingPatches(antenna: Antenna): Patch[] {
  const { design } = antenna;
  return smoothPieces(
    antenna,
    design.gores === 'solid'
      ? [sectorPatch(design, 1, 0, 'constant')]
      : gorePatches(design, design.gores, 0, 'even'),
  );
}

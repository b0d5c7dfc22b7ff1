import { ReflectorError, type Warning } from '@reflector/core';
import { refuse } from '../../refusals.js';
import { findLengthUnit, type LengthUnit } from '../../text/length-unit.js';
import { skippedWarnings, type SurveyFile } from '../survey-file.js';

/** A point cloud or a mesh's corners while they are being read, in the file's unit. */
export interface Scan {
  binary: boolean;
  /** The file's free text, which may name a unit. */
  comments: string[];
  count: number;
  /** These two grow as needed, and hold `count` points. */
  positions: Float64Array;
  places: Uint32Array;
  /** The places of the points that have no value. */
  skipped: number[];
  /** In a mesh: a hash table of the corners so far, each as its index + 1. */
  corners?: Uint32Array;
}

const MAX_POINTS = 5_000_000;
const FIRST_ROOM = 1024;
const UNIT_REMARK = /\bunits?(?: (?:is|are|in))?\W+(\p{L}+)|\b(\p{L}+) as units\b/iu;

export function refuseAsCutOff(announced: number, found: number, what = 'points'): never {
  refuse(`the file seems cut off: it announces ${announced} ${what}, but holds ${found}`);
}

/** Of a mesh, each corner is kept once: a repeated one would pass for another measurement. */
export function newScan(binary: boolean, mesh: boolean, comments: string[] = []): Scan {
  const [positions, places] = [new Float64Array(3 * FIRST_ROOM), new Uint32Array(FIRST_ROOM)];
  const corners = mesh ? new Uint32Array(2 * FIRST_ROOM) : undefined;
  return { binary, comments, count: 0, positions, places, skipped: [], corners };
}

const hashed = new Float64Array(3);
const hashedWords = new Uint32Array(hashed.buffer);

/** Enters point `index` in the table, unless an equal one is there. */
function enter(corners: Uint32Array, positions: Float64Array, index: number): boolean {
  for (let axis = 0; axis < 3; axis++) hashed[axis] = positions[3 * index + axis] + 0;
  let hash = 0;
  for (const word of hashedWords) hash = Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);
  for (let slot = (hash ^ (hash >>> 16)) >>> 0; ; slot++) {
    slot %= corners.length;
    const at = 3 * (corners[slot] - 1);
    if (at < 0) {
      corners[slot] = index + 1;
      return true;
    }
    const same = positions[at] === hashed[0] && positions[at + 1] === hashed[1];
    if (same && positions[at + 2] === hashed[2]) return false;
  }
}

function grow(scan: Scan): void {
  const { positions, places, count } = scan;
  (scan.positions = new Float64Array(6 * count)).set(positions);
  (scan.places = new Uint32Array(2 * count)).set(places);
  if (!scan.corners) return;
  scan.corners = new Uint32Array(4 * count);
  for (let i = 0; i < count; i++) enter(scan.corners, positions, i);
}

/** `place` is the point's line, or in a binary file its number. */
export function addPoint(scan: Scan, x: number, y: number, z: number, place: number): void {
  if (!Number.isFinite(x + y + z)) {
    scan.skipped.push(place);
    return;
  }
  if (scan.count === scan.places.length) grow(scan);
  const { positions, corners, count } = scan;
  positions[3 * count] = x;
  positions[3 * count + 1] = y;
  positions[3 * count + 2] = z;
  if (corners && !enter(corners, positions, count)) return;
  scan.places[scan.count++] = place;
  if (scan.count <= MAX_POINTS) return;
  const reason = `a survey may have up to ${MAX_POINTS} points: thin this one out`;
  throw new ReflectorError('over-limit', reason);
}

/** These formats have no field for a unit, so a remark in the file yields to the caller. */
function unitOf({ comments }: Scan, given?: LengthUnit): { unit: LengthUnit; warnings: Warning[] } {
  const stated = comments
    .map((comment) => findLengthUnit(UNIT_REMARK.exec(comment)?.slice(1).join('') ?? ''))
    .find(Boolean);
  const unit = given ?? stated;
  if (!unit) {
    const reason = 'the file states no unit: say which it is, such as mm, m or in';
    throw new ReflectorError('invalid-input', reason, { path: 'unit' });
  }
  if (!stated || stated.name === unit.name) return { unit, warnings: [] };
  const message = `The points were read in ${unit.name}, though a remark in the file says ${stated.name}.`;
  return { unit, warnings: [{ code: 'unit-differs', message }] };
}

export function surveyOfScan(scan: Scan, given?: LengthUnit): Omit<SurveyFile, 'format'> {
  const { binary, count, skipped } = scan;
  if (count === 0) refuse(`the file holds no points${skipped.length ? ' with a value' : ''}`);
  const { unit, warnings } = unitOf(scan, given);
  const positions = scan.positions.subarray(0, 3 * count);
  for (let i = 0; i < positions.length; i++) positions[i] *= unit.meters;
  return {
    positions,
    lines: scan.places.subarray(0, count),
    binary,
    columns: [],
    unit: unit.name,
    warnings: [...warnings, ...skippedWarnings(skipped, binary)],
  };
}

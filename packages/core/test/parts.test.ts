import { describe, expect, test } from 'vitest';
import {
  analyze,
  beamFigures,
  designSubreflector,
  farField,
  parseDesign,
  physicalOptics,
  strutRods,
  subreflectorGeometry,
  subreflectorPoint,
  subreflectorProfile,
} from '../src/index.js';
import { CUBESAT } from './designs.js';
import { CASSEGRAIN, withSubreflector } from './dual-designs.js';

describe('a subreflector from a dish and a horn', () => {
  const DISH = { diameter: 10, ribFocalLength: 5, gores: 'solid', frequency: 5e9 };

  test.each([
    ['cassegrain', 3.4024, 10.0369],
    ['gregorian', 4.64675, 7.96175],
  ])("has Granet's figures as a %s", (kind, fromFeed, halfAngleDeg) => {
    for (const horn of [{ feedHeight: '1 m' }, { halfAngleDeg }]) {
      const { geometry } = designSubreflector(DISH, { kind, diameter: 1.25, ...horn });
      expect(geometry.kind).toBe(kind);
      expect(geometry.feedHeight).toBeCloseTo(1, 4);
      expect(geometry.vertexHeight - geometry.feedHeight).toBeCloseTo(fromFeed, 4);
      expect(geometry.halfAngleDeg).toBeCloseTo(halfAngleDeg, 4);
      expect(geometry.magnification).toBeCloseTo(0.5 / Math.tan((halfAngleDeg * Math.PI) / 360), 3);
    }
  });

  test.each(['cassegrain', 'gregorian'])('as a %s, gives every ray one length', (kind) => {
    const { design, geometry } = designSubreflector(DISH, { kind });
    for (const { radius, height } of subreflectorProfile(design, 5)) {
      const z = geometry.vertexHeight + height;
      const [toFeed, toFocus] = [geometry.feedHeight, 5].map((from) =>
        Math.hypot(radius, z - from),
      );
      expect(toFeed + (kind === 'gregorian' ? toFocus : -toFocus)).toBeCloseTo(
        geometry.vertexDistance,
        9,
      );
      expect(subreflectorPoint(design, 0, radius)[2]).toBeCloseTo(z, 9);
    }
  });

  test('says when it replaces the feed', () => {
    const { design, warnings } = designSubreflector({ ...CUBESAT, feed: { kind: 'cosine', q: 2 } });
    expect(design.feed).toEqual({ kind: 'gaussian', taperDb: 10 });
    expect(warnings.map(({ code }) => code)).toEqual(['feed-replaced']);
    expect(physicalOptics(design).warnings.map(({ code }) => code)).toEqual(['ripple-not-modeled']);
  });

  test('says when its heights wait for the best position', () => {
    const best = { ...CASSEGRAIN, feedPosition: 'best' };
    expect(subreflectorGeometry(best).provisional).toBe(true);
    expect(subreflectorGeometry(best, [0, 0, 0.24])).toMatchObject({
      provisional: false,
      primeFocusHeight: 0.24,
    });
  });
});

const STRUTS = { count: 4, diameter: 0.004, footRadius: 0.2 };
const conic = (changes) => withSubreflector(CASSEGRAIN, { vertexDistance: undefined, ...changes });
const strutted = (changes, design = CUBESAT) => ({ ...design, struts: { ...STRUTS, ...changes } });

test.each([
  [conic({}), /subreflector.eccentricity: this or vertexDistance is required/],
  [conic({ eccentricity: 1 }), /subreflector.eccentricity: expected 1.001 to 100 for a Cassegrain/],
  [conic({ eccentricity: 0.95 }), /subreflector.diameter: expected .* to 42.* mm \(the ellipsoid/],
  [conic({ eccentricity: 2, diameter: 0.6 }), /subreflector.diameter: expected .* to 450 mm/],
  [
    conic({ eccentricity: 3, fociDistance: 1 }),
    /subreflector.fociDistance: .*pass through.* at most/,
  ],
  [conic({ eccentricity: 2, shift: [0.2, 0, 0] }), /subreflector.shift.0: expected/],
  [{ ...CASSEGRAIN, feed: { kind: 'pedestal' } }, /feed.kind: a pedestal/],
  [{ ...CASSEGRAIN, gores: 'solid', offset: 0.3 }, /subreflector: an offset dish/],
  [strutted({ footRadius: 0.3 }), /struts.footRadius: expected .*end in the air/],
  [strutted({ footHeight: 0.15 }), /struts.footHeight: expected .*end in the air/],
  [strutted({ footHeight: 0 }), /struts.footHeight: expected .*pass through the dish/],
  [
    strutted({}, { ...CUBESAT, gores: 'solid', offset: 0.3 }),
    /struts: the strut at 90° would end in the air/,
  ],
  [strutted({ topHeight: 0.6 }), /struts.topHeight: expected .*end in the air/],
  [strutted({ topRadius: 0.2 }), /struts.topRadius: expected .*end in the air/],
  [
    strutted({ footRadius: 0.05, topRadius: 0, topHeight: 0.27 }, CASSEGRAIN),
    /pass through the subreflector/,
  ],
])('what cannot be built is refused: %#', (design, message) => {
  expect(() => parseDesign(design)).toThrow(message);
});

describe('struts', () => {
  test("stand on the ribs, and hold the subreflector's rim", () => {
    const design = strutted({ azimuthDeg: 90 }, CASSEGRAIN);
    const [{ foot, top }] = strutRods(design);
    const want = [0, 0.2, 0.04, 0, 0.03, subreflectorGeometry(design).rimHeight];
    [...foot, ...top].forEach((part, i) => expect(part).toBeCloseTo(want[i], 12));
  });

  test('cost their shadow when thick, and their line has its own uncertainty', () => {
    // From the rim to the focus of an evenly lit dish, only the plane wave meets them.
    const lossOver = (frequency) => {
      const dish = {
        diameter: 2,
        fOverD: 0.25,
        gores: 'solid',
        frequency,
        feed: { kind: 'pedestal', edgeDb: 0 },
      };
      const { budget } = analyze(strutted({ diameter: 0.04, footRadius: 1 }, dish));
      const line = budget.lines.find(({ effect }) => effect === 'struts');
      expect(line.uncertaintyDb).toBeCloseTo(0.35 * line.lossDb, 9);
      return line.lossDb / (-20 * Math.log10(1 - (4 * 0.04) / Math.PI));
    };
    const misses = [20e9, 200e9].map((frequency) => Math.abs(lossOver(frequency) - 1));
    expect(misses[1]).toBeLessThan(0.01);
    expect(misses[1]).toBeLessThan(misses[0]);
  });

  test('are not taken for a gore lobe', () => {
    const bare = { ...CUBESAT, gores: 16, frequency: 12e9 };
    const { goreLobeDb, highestSidelobeDb } = beamFigures(strutted({ diameter: 0.015 }, bare));
    expect(goreLobeDb).toBe(beamFigures(bare).goreLobeDb);
    expect(highestSidelobeDb).toBeGreaterThan(goreLobeDb);
  });

  test('are the same in the pattern as in the gain', () => {
    const design = strutted({ count: 3, topRadius: 0.02 }, { ...CUBESAT, frequency: 10e9 });
    const { cuts, warnings } = farField(design, {
      kind: 'cuts',
      phiDeg: [0],
      thetaDeg: { start: 0, stop: 5, step: 5 },
    });
    const { co, cross } = cuts[0];
    const axial = 20 * Math.log10(Math.hypot(co.re[0], co.im[0], cross.re[0], cross.im[0]));
    expect(axial).toBeCloseTo(physicalOptics(design).directivityDbi, 3);
    expect(warnings.find(({ code }) => code === 'struts-estimated').message).toMatch(/wide-angle/);
  });

  test("leave a cut's gore lobe unnamed where their ridge hides it", () => {
    const lobeOf = (design, phi) =>
      farField(design, { kind: 'cuts', phiDeg: [phi], thetaDeg: { start: 0, stop: 20, step: 0.1 } })
        .cuts[0].figures.goreLobe;
    const struts = { count: 1, diameter: 0.003, footRadius: 0.15 };
    const held = { ...CUBESAT, struts };
    // A strut along x draws its ridge along y.
    expect(lobeOf(CUBESAT, 90)).toBeDefined();
    expect(lobeOf(held, 90)).toBeUndefined();
    const away = lobeOf(held, 0).directivityDbi - lobeOf(CUBESAT, 0).directivityDbi;
    expect(Math.abs(away)).toBeLessThan(1);
  });
});

test('edge currents are advised on a small dish and past the first few lobes', () => {
  const small = { ...CUBESAT, frequency: 5e9 };
  const advice = (result) =>
    result.warnings
      .filter(({ message }) => /edge diffraction/.test(message))
      .map(({ code }) => code);
  const upTo = (design, stop) =>
    farField(design, { kind: 'cuts', phiDeg: [0], thetaDeg: { start: 0, stop, step: 1 } });
  expect(advice(physicalOptics(small))).toEqual(['small-dish']);
  expect(advice(upTo({ ...small, edgeDiffraction: true }, 70))).toEqual([]);
  expect(advice(upTo(CUBESAT, 3))).toEqual([]);
  expect(advice(upTo(CUBESAT, 10))).toEqual(['edges-left-out']);
});

import fc from 'fast-check';
import { parseDesign } from '../src/index.js';
import { maybe, real } from './designs.js';

/** Evenly spread in the logarithm, and now and then at either end. */
const spread = (min, max) =>
  fc.oneof(
    { arbitrary: real(Math.log(min), Math.log(max)).map(Math.exp), weight: 12 },
    { arbitrary: fc.constantFrom(min, max), weight: 1 },
  );
const signed = (min, max) =>
  fc.tuple(spread(min, max), fc.constantFrom(-1, 1)).map(([a, b]) => a * b);

/** The whole valid range of every field. Lengths are drawn as shares of what they are limited by. */
export const extremeDesigns = fc
  .record({
    diameter: spread(0.01, 200),
    fOverD: spread(0.1, 10),
    wavelengths: spread(0.5001, 19_999),
    gores: fc.oneof(
      { arbitrary: spread(3, 1000).map(Math.round), weight: 6 },
      fc.constant('solid'),
    ),
    feed: fc.oneof(
      fc.record({ kind: fc.constant('pedestal'), edgeDb: real(0, 60), exponent: spread(0.1, 20) }),
      fc.record({ kind: fc.constant('cosine'), q: fc.oneof(spread(0.01, 1000), fc.constant(0)) }),
      fc.record({
        kind: fc.constant('gaussian'),
        taperDb: real(0, 60),
        angleDeg: maybe(spread(1, 170)),
      }),
    ),
    polarization: fc.constantFrom('x', 'y', 'rhcp', 'lhcp'),
    place: fc.oneof(
      fc.constantFrom('optimal', 'best', 'rib-focus'),
      fc.constant('optimal'),
      fc.tuple(signed(1e-5, 0.5), signed(1e-5, 0.5), spread(0.2, 2)),
    ),
    offset: maybe(signed(0.01, 2)),
    pillow: maybe(signed(1e-6, 0.1)),
    tips: maybe(maybe(spread(1e-6, 0.25))),
    roughness: maybe(spread(1e-7, 0.05)),
    mesh: maybe(fc.record({ openingsPerInch: spread(0.05, 2000), fill: spread(0.03, 0.3) })),
    shadow: maybe(spread(0.01, 0.999)),
  })
  .map(({ wavelengths, place, offset, pillow, tips, roughness, mesh, shadow, ...rest }) => {
    const { diameter, fOverD, gores } = rest;
    const [solid, focalLength] = [gores === 'solid', diameter * fOverD];
    const times = (share, length) => share && share * length;
    const tipOf = (_, rib) => tips * diameter * Math.sin(rib * rib);
    return {
      ...rest,
      frequency: (299792458 * wavelengths) / diameter,
      offset: solid ? times(offset, diameter) : undefined,
      feedPosition: Array.isArray(place) ? place.map((share) => share * focalLength) : place,
      surface: {
        pillow: solid ? undefined : times(pillow, Math.min(diameter, focalLength)),
        ribTipErrors: solid || !tips ? undefined : Array.from({ length: gores }, tipOf),
        roughness: times(roughness, diameter),
      },
      mesh: mesh && {
        openingsPerInch: mesh.openingsPerInch,
        wireDiameter: (mesh.fill * 0.0254) / mesh.openingsPerInch,
      },
      blockageDiameter: times(shadow, diameter),
    };
  })
  .filter((design) => {
    try {
      return Boolean(parseDesign(design));
    } catch {
      return false;
    }
  });

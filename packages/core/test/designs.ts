import fc from 'fast-check';

/** Multiplies the number of random cases, for a longer search than CI's. */
export const RUNS = Number(process.env.REFLECTOR_RUNS ?? 1);

export const CUBESAT = { diameter: 0.5, fOverD: 0.5, gores: 30, frequency: 35.75e9 };

/** Evenly spread, unlike fc.double, which favors tiny values. */
export const real = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => min + ((max - min) * i) / 1e6);

export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const feeds = fc.oneof(
  fc.record({ kind: fc.constant('pedestal'), edgeDb: real(0, 20), exponent: real(1, 3) }),
  fc.record({ kind: fc.constant('cosine'), q: real(0.5, 6) }),
  fc.record({ kind: fc.constant('gaussian'), taperDb: real(4, 20) }),
);

/** Half-meter dishes of 3 to 25 wavelengths, with any mix of the effects. */
export const builtDesigns = fc
  .oneof(fc.integer({ min: 5, max: 24 }), fc.integer({ min: 8, max: 40 }), fc.constant('solid'))
  .chain((gores) =>
    fc.record({
      diameter: fc.constant(0.5),
      fOverD: real(0.3, 1),
      gores: fc.constant(gores),
      offset: gores === 'solid' ? maybe(real(-0.35, 0.35)) : fc.constant(undefined),
      frequency: real(2e9, 15e9),
      feed: feeds,
      polarization: fc.constantFrom('x', 'y', 'rhcp', 'lhcp'),
      shift: maybe(fc.tuple(real(-0.1, 0.1), real(-0.1, 0.1), real(0.93, 1.03))),
      surface: fc.record({
        roughness: maybe(real(0, 0.001)),
        ...(gores !== 'solid' && {
          pillow: maybe(real(-0.003, 0.003)),
          ribTipErrors: maybe(
            fc.array(real(-0.004, 0.004), { minLength: gores, maxLength: gores }),
          ),
          ribErrorShape: fc.constantFrom('hinge', 'bend'),
        }),
      }),
      mesh: maybe(fc.record({ openingsPerInch: real(10, 40), wireDiameter: real(2e-5, 1e-4) })),
      blockageDiameter: maybe(real(0, 0.2)),
    }),
  )
  .map(({ shift, ...design }) => ({
    ...design,
    feedPosition: shift?.map((part) => part * design.fOverD * design.diameter),
  }));

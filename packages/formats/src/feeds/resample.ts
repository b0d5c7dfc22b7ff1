/** Ludwig 3 components: Re x, Im x, Re y, Im y. */
export type Field = number[];

/** Steffen's slope: that of the parabola through three points, held so that no cubic overshoots. */
function slopeAt(xs: number[], fields: Field[], i: number, part: number): number {
  const secant = (k: number): number =>
    (fields[k + 1][part] - fields[k][part]) / (xs[k + 1] - xs[k]);
  if (i === xs.length - 1) return secant(i - 1);
  if (i === 0) return 0;
  const [before, after] = [secant(i - 1), secant(i)];
  if (before * after <= 0) return 0;
  const parabola =
    (before * (xs[i + 1] - xs[i]) + after * (xs[i] - xs[i - 1])) / (xs[i + 1] - xs[i - 1]);
  return Math.sign(after) * Math.min(Math.abs(parabola), 2 * Math.abs(before), 2 * Math.abs(after));
}

/** The fields at other rising angles, by cubics that start level and never overshoot a sample. */
export function resample(xs: number[], fields: Field[], wanted: number[]): Field[] {
  let i = 0;
  return wanted.map((x) => {
    while (i < xs.length - 2 && xs[i + 1] <= x) i++;
    const step = xs[i + 1] - xs[i];
    const t = (x - xs[i]) / step;
    const s = 1 - t;
    return fields[i].map((start, part) => {
      const bend = s * slopeAt(xs, fields, i, part) - t * slopeAt(xs, fields, i + 1, part);
      return start + (fields[i + 1][part] - start) * t * t * (1 + 2 * s) + step * s * t * bend;
    });
  });
}

/** Σ weight · field. */
export function blend(...terms: [weight: number, field: Field][]): Field {
  return terms[0][1].map((_, part) =>
    terms.reduce((sum, [weight, field]) => sum + weight * field[part], 0),
  );
}

export function meanOf(fields: Field[]): Field {
  return fields[0].map(
    (_, part) => fields.reduce((sum, field) => sum + field[part], 0) / fields.length,
  );
}

export function powerOf(field: Field): number {
  return field.reduce((sum, part) => sum + part * part, 0);
}

export function stepsOf(angles: number[]): number[] {
  return angles.slice(1).map((angle, i) => angle - angles[i]);
}

export function largestOf(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

export function smallestOf(values: number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}

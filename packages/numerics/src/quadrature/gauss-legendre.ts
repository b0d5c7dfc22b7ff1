/** Σ weights[i] · f(nodes[i]) approximates the integral of f over [−1, 1]. */
export interface QuadratureRule {
  /** Rising. */
  nodes: Float64Array;
  weights: Float64Array;
}

type ValueAndSlope = [value: number, slope: number];

/** Pₙ(cos θ) and its derivative in θ, in O(n). */
function legendreByRecurrence(n: number, theta: number): ValueAndSlope {
  // Carrying Pₖ − Pₖ₋₁ and 1 − cos θ keeps the digits that cos θ loses near θ = 0.
  const gap = 2 * Math.sin(theta / 2) ** 2;
  let value = 1;
  let rise = 0;
  for (let k = 1; k <= n; k++) {
    rise = ((k - 1) * rise - (2 * k - 1) * gap * value) / k;
    value += rise;
  }
  return [value, (n * (rise - gap * value)) / Math.sin(theta)];
}

/** The same by Stieltjes' series, in O(1). It reaches rounding once n sin θ > 30. */
function legendreBySeries(n: number, theta: number, leading: number): ValueAndSlope {
  const twoSine = 2 * Math.sin(theta);
  const cotangent = 1 / Math.tan(theta);
  const first = leading / Math.sqrt(twoSine);
  let [value, slope] = [0, 0];
  for (let m = 0.5, term = first; term > 1e-17 * first; m++) {
    const angle = (n + m) * theta - (m * Math.PI) / 2;
    value += term * Math.cos(angle);
    slope -= term * ((n + m) * Math.sin(angle) + m * cotangent * Math.cos(angle));
    term *= (m * m) / ((m + 0.5) * (n + m + 1) * twoSine);
  }
  return [value, slope];
}

/** The rule of `order` points, exact for polynomials below twice that degree. Takes O(order). */
export function gaussLegendre(order: number): QuadratureRule {
  if (!Number.isInteger(order) || order < 1) {
    throw new RangeError(`expected a whole order of 1 or more, but got ${order}`);
  }
  let leading = 4 / Math.PI;
  for (let j = 1; j <= order; j++) leading *= j / (j + 0.5);
  const legendre = (theta: number): ValueAndSlope =>
    order * Math.sin(theta) > 30
      ? legendreBySeries(order, theta, leading)
      : legendreByRecurrence(order, theta);

  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  for (let i = 0; 2 * i < order; i++) {
    let theta = (Math.PI * (i + 0.75)) / (order + 0.5);
    for (let newtonStep = 0; newtonStep < 5; newtonStep++) {
      const [value, slope] = legendre(theta);
      theta -= value / slope;
    }
    const mirror = order - 1 - i;
    nodes[i] = -Math.cos(theta);
    nodes[mirror] = mirror === i ? 0 : Math.cos(theta);
    weights[i] = weights[mirror] = 2 / legendre(theta)[1] ** 2;
  }
  return { nodes, weights };
}

/** The range of each main quantity of a design, ends included, in m and Hz. */
export const LIMITS = {
  diameter: { min: 0.01, max: 200 },
  fOverD: { min: 0.1, max: 10 },
  gores: { min: 3, max: 1000 },
  frequency: { min: 1e7, max: 3e12 },
  /** The diameter in wavelengths. */
  wavelengths: { min: 0.5, max: 20_000 },
} as const;

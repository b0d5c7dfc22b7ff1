/** F_opt over the ribs' focal length, for gores of this half angle in radians. */
export function optimalHeightRatio(halfGoreAngle: number): number {
  return 1 - (2 / 3) * halfGoreAngle ** 2;
}

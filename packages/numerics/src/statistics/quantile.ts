/** The value below which the share `p` of rising data lies, linear between neighbors. */
export function quantile(sorted: ArrayLike<number>, p: number): number {
  if (sorted.length === 0 || !(p >= 0 && p <= 1)) {
    throw new RangeError(`expected data and p from 0 to 1, but got ${sorted.length} values, ${p}`);
  }
  const rank = p * (sorted.length - 1);
  const below = sorted[Math.floor(rank)];
  return below + (rank % 1) * (sorted[Math.ceil(rank)] - below);
}

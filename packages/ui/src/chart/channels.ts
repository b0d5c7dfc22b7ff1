/** Red, green and blue from 0 to 255, of `#rrggbb` or `rgb(r, g, b)`. D3's parser would add 3 kB. */
export function channelsOf(color: string): number[] {
  const isHex = color.startsWith('#');
  const parts = color.match(isHex ? /\w\w/g : /\d+/g) ?? [];
  return parts.slice(0, 3).map((part) => parseInt(part, isHex ? 16 : 10));
}

export function colorOf(channels: readonly number[]): string {
  return `rgb(${channels.map((level) => Math.round(Math.max(0, Math.min(255, level)))).join(', ')})`;
}

function isList(value: object): value is Iterable<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function format(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const block = (lines: string[]): string =>
    lines.length ? `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}` : '';
  if (isList(value)) {
    const items = Array.from(value);
    if (items.every((item) => typeof item === 'number')) return JSON.stringify(items);
    return `[${block(items.map((item) => format(item, inner)))}]`;
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${block(entries.map(([key, item]) => `${JSON.stringify(key)}: ${format(item, inner)}`))}}`;
}

/** Any result as indented JSON. A list of numbers, typed or not, takes one line. */
export function writeJson(result: unknown): string {
  return `${format(result, '')}\n`;
}

import { readFileSync } from 'node:fs';

interface Entry {
  name: string;
  /** Of an attribute: the property that it sets. */
  fieldName?: string;
  type?: { text: string };
}

type Kind = 'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties';
type Declaration = { tagName?: string } & Partial<Record<Kind, Entry[]>>;

function typed(label: string, entries: Entry[] = []): string[] {
  const lines = entries.map(({ name, fieldName, type }) => {
    const property = fieldName ? ` (.${fieldName})` : '';
    return `  ${label} ${name}${property}: ${type?.text.replace(/\s+/g, ' ') ?? 'unknown'}`;
  });
  return lines.sort();
}

function listed(label: string, entries: Entry[] = []): string[] {
  const names = entries.map(({ name }) => name || '(default)').sort();
  return names.length > 0 ? [`  ${label}: ${names.join(' ')}`] : [];
}

function describe(element: Declaration): string {
  const { attributes = [], members = [] } = element;
  const unreflected = members.filter(({ name }) => !attributes.some((a) => a.fieldName === name));
  return [
    `<${element.tagName}>`,
    ...typed('attribute', attributes),
    ...typed('member', unreflected),
    ...typed('event', element.events),
    ...listed('slots', element.slots),
    ...listed('parts', element.cssParts),
    ...listed('CSS properties', element.cssProperties),
  ].join('\n');
}

/** Each element's attributes, properties, events and styling hooks, from the elements' manifest. */
export function reportElements(manifestPath: string): string {
  const { modules } = JSON.parse(readFileSync(manifestPath, 'utf8')) as {
    modules: { declarations: Declaration[] }[];
  };
  const elements = modules.flatMap(({ declarations }) => declarations.filter((d) => d.tagName));
  return `\`\`\`text\n${elements.map(describe).sort().join('\n\n')}\n\`\`\`\n`;
}

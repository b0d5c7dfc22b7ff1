import { readFileSync } from 'node:fs';

interface Entry {
  name: string;
  type?: { text: string };
}

const KINDS = {
  attributes: 'attribute',
  members: 'property',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssProperties: 'CSS property',
};

type Declaration = { tagName?: string } & Partial<Record<keyof typeof KINDS, Entry[]>>;

function describe(element: Declaration): string {
  const lines = (Object.keys(KINDS) as (keyof typeof KINDS)[]).flatMap((kind) =>
    (element[kind] ?? [])
      .map(({ name, type }) => {
        const typed = type ? `: ${type.text.replace(/\s+/g, ' ')}` : '';
        return `  ${KINDS[kind]} ${name || '(default)'}${typed}`;
      })
      .sort(),
  );
  return [`<${element.tagName}>`, ...lines].join('\n');
}

/** Each element's attributes, properties, events and styling hooks, from the elements' manifest. */
export function reportElements(manifestPath: string): string {
  const { modules } = JSON.parse(readFileSync(manifestPath, 'utf8')) as {
    modules: { declarations: Declaration[] }[];
  };
  const elements = modules.flatMap(({ declarations }) => declarations.filter((d) => d.tagName));
  return `\`\`\`text\n${elements.map(describe).sort().join('\n\n')}\n\`\`\`\n`;
}

import type { PageState } from '../state/page-state.js';
import { GROUP_CONTENTS } from './groups.js';

export const scriptTag = (): string =>
  `<script type="module" src="${new URL('reflector.js', location.href).href}"></script>`;

/** Quotes a design for an attribute. A feed's name is the user's text, and may hold markup. */
function quoted(design: object): string {
  return `'${JSON.stringify(design).replace(/[&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}'`;
}

/** Markup that shows the design's summary, and the charts now in view, on any page. */
export function embedCode({ design, maxLossDb, pinned, view }: PageState): string {
  const group = view === 'figure-3' || view === 'elements' ? 'ribs' : view;
  const tags = ['reflector-summary', ...GROUP_CONTENTS[group].tags];
  const compare = pinned ? ` compare=${quoted(pinned)}` : '';
  return [
    scriptTag(),
    `<reflector-design max-loss="${maxLossDb}" design=${quoted(design)}${compare}>`,
    ...tags.map((tag) => `  <${tag}></${tag}>`),
    '</reflector-design>',
  ].join('\n');
}

import type { ReflectorChangeEvent } from '@reflector/ui';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Store } from '../state/store.js';
import { designView } from './design-view.js';
import { figureView } from './figure-view.js';
import { galleryView } from './gallery-view.js';
import { noticeBar, toolbar } from './toolbar.js';
import { viewLink } from './view-link.js';

function content(store: Store): TemplateResult {
  const { design, maxLossDb, pinned, view } = store.state;
  if (view === 'elements') return galleryView();
  const track = ({ detail }: ReflectorChangeEvent): void => {
    store.track(detail);
  };
  return html`<reflector-design
    .design=${live(design)}
    .maxLoss=${live(maxLossDb)}
    .compare=${live(pinned)}
    @reflector-change=${track}
  >
    ${view === 'figure-3' ? figureView() : designView(store, view)}
  </reflector-design>`;
}

export function page(store: Store): TemplateResult {
  const { view } = store.state;
  return html`<header>
      <h1><img src="icon.svg" alt="" /> Reflector <small>Umbrella antennas</small></h1>
      <nav aria-label="Views">
        ${viewLink(store, 'ribs', 'Design', view !== 'figure-3' && view !== 'elements')}
        ${viewLink(store, 'figure-3', 'Figure 3')} ${viewLink(store, 'elements', 'Elements')}
      </nav>
      ${toolbar(store)}
    </header>
    <main>${noticeBar(store)} ${content(store)}</main>
    <footer>
      Everything is computed in your browser. Drop a design file, a feed pattern (GRASP, CST, HFSS,
      FEKO) or a survey anywhere on the page.
    </footer>`;
}

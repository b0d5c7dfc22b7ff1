import '@reflector/ui';
import { render } from 'lit';
import { acceptDrops } from './files/open.js';
import { Store, type Notice } from './state/store.js';
import { page } from './views/page.js';

let seen: Notice | undefined;

const store = new Store(() => {
  render(page(store), document.body);
  if (store.notice !== seen)
    document.querySelector('.notice')?.scrollIntoView({ block: 'nearest' });
  seen = store.notice;
});
store.start();
acceptDrops(store);

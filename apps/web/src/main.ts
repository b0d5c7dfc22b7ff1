import '@reflector/ui';
import { render } from 'lit';
import { acceptDrops } from './files/open.js';
import { Store } from './state/store.js';
import { page } from './views/page.js';

const store = new Store(() => render(page(store), document.body));
store.start();
acceptDrops(store);

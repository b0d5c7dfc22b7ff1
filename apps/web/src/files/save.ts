import type { Store } from '../state/store.js';
import { runTask } from './run-task.js';
import type { ExportName } from './tasks.js';
import { whileBusy } from './while-busy.js';

const KEEP_URL_MS = 60_000;

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, KEEP_URL_MS);
}

/** Downloads a file made from the current design. */
export function save(store: Store, name: ExportName): Promise<void> {
  return whileBusy(store, name, async (signal) => {
    download(`reflector-${name}`, await runTask('writeFile', [name, store.state.design], signal));
  });
}

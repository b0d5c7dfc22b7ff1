export {
  readDesignFile,
  readDesignInput,
  writeDesignFile,
  type DesignFile,
  type DesignFileOptions,
} from './design-file.js';
export { decodeDesignLink, encodeDesignLink } from './design-link.js';
export type { DesignFileInput, FeedFileInput } from './feed-file.js';

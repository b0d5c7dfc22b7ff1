export type { FeedFormat } from '../patterns/read-pattern.js';
export { readFeed, type FeedFile, type FeedFileOptions } from './read-feed.js';

export { describeFeed, type FeedDescription, type SuitedDish } from './describe-feed.js';

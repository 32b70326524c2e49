export { readDateTime, writeDateTime } from './dates/date-time.js';
export { readDate, writeDate } from './dates/date.js';
export { readTime, writeTime } from './dates/time.js';

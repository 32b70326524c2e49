// The one place that names the polyfill, which gives way to a native `Temporal`.
export { Temporal } from 'temporal-polyfill';

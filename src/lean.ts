// The entry for applications that count their bytes. It has the exports of `limone-forms`, but only three widgets.
// Each of the others comes with its own file in lean/.
import './lean-checks.js';

export * from './lean/production.js';

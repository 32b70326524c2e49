// What can be measured, and by whom. A `target` is how many times as fast as the best peer ours should be.

export const OURS = 'ours';

/** A `peer` competes for the best figure. The others are there for scale. */
export const libraries = {
  browser: [
    { id: OURS, title: 'limone-forms' },
    { id: 'rjsf', title: 'react-jsonschema-form', peer: true, packages: ['@rjsf/core', 'react'] },
    { id: 'jsonforms', title: 'JSON Forms', peer: true, packages: ['@jsonforms/vanilla-renderers', 'react'] },
    { id: 'jsonforms-list', title: 'JSON Forms, list', peer: true, rowsOnly: true },
    { id: 'json-editor', title: 'json-editor', peer: true, packages: ['@json-editor/json-editor'] },
    { id: 'json-editor-table', title: 'json-editor, table', peer: true, rowsOnly: true },
    { id: 'lit', title: 'bare Lit' },
    { id: 'dom', title: 'plain DOM' },
  ],
  node: [
    { id: OURS, title: '`safeDeserialize`' },
    { id: 'zod', title: 'Zod', peer: true, packages: ['zod'] },
    { id: 'zod-compiled', title: 'Zod, compiled', peer: true, packages: ['zod'] },
    { id: 'valibot', title: 'Valibot', peer: true, packages: ['valibot'] },
    { id: 'arktype', title: 'ArkType', peer: true, packages: ['arktype'] },
    { id: 'ajv', title: 'Ajv', packages: ['ajv'] },
    { id: 'ours-throwing', title: '`deserialize`' },
  ],
  server: [
    { id: OURS, title: '`renderForm`' },
    { id: 'rjsf', title: 'react-jsonschema-form', peer: true, packages: ['@rjsf/core', 'react-dom'] },
  ],
};

/** Cells of the same `page` are measured on one fresh page, in this order. A `step` is one of browser/steps.js. */
export const cells = {
  browser: [
    // A cell with `isFirst` is the time until the form answers, and not until all is drawn.
    { id: 'first-flat', title: 'first screen, flat', page: 'flat', step: 'mount', isFirst: true },
    { id: 'first-rows', title: 'first screen, rows', page: 'rows', step: 'mount', isFirst: true, target: 10 },
    { id: 'mount-flat', title: 'whole mount, flat', page: 'flat', step: 'mount', target: 2 },
    { id: 'mount-rows', title: 'whole mount, rows', page: 'rows', step: 'mount', target: 2 },
    { id: 'heap', title: 'JS heap, rows', page: 'rows' },
    { id: 'key-flat', title: 'keystroke, flat', page: 'flat', step: 'type', target: 5 },
    { id: 'key-rows', title: 'keystroke, rows', page: 'rows', step: 'type', target: 10 },
    { id: 'add', title: 'add a row', page: 'rows', step: 'add', target: 4 },
    { id: 'summary', title: 'all invalid, first answer', page: 'invalid', step: 'submit', isFirst: true, target: 10 },
    { id: 'submit', title: 'all invalid, every message', page: 'invalid', step: 'submit' },
    { id: 'small', title: 'a large form beside a small one', page: 'small', oursOnly: true },
    { id: 'scroll', title: 'scrolling, rows', page: 'rows', step: 'scroll' },
    { id: 'scale', title: 'ten times the rows', page: 'scale', step: 'mount', oursOnly: true },
    { id: 'leak', title: 'mounting and removing', page: 'leak', oursOnly: true },
  ],
  node: [
    { id: 'valid', title: 'valid', target: 1.5 },
    { id: 'errors', title: 'three errors', target: 1.5 },
    { id: 'messages', title: 'three errors, paths and messages read', levelWith: 'valibot' },
    // These take a post in some `way`. It should cost at most `mostTimes` what `safeDeserialize` of its data does.
    { id: 'post', title: '`validate`', way: 'validate', oursOnly: true, mostTimes: 15 },
    { id: 'post-async', title: '`validateAsync`', way: 'validateAsync', oursOnly: true },
    { id: 'post-handle', title: '`handlePost`', way: 'handlePost', oursOnly: true },
    { id: 'post-rows', title: '`validate`, many rows', way: 'validate', oursOnly: true, manyRows: true },
  ],
  server: [
    { id: 'html-flat', title: 'flat form as HTML', page: 'flat', target: 5 },
    { id: 'html-rows', title: 'rows as HTML', page: 'rows', target: 5 },
    { id: 'html-scale', title: 'ten times the rows as HTML', page: 'rows', oursOnly: true, mostTimes: 12 },
  ],
};

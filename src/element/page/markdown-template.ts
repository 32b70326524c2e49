// What a page loads for its first Markdown text.
export { markdown } from '../../../templates/markdown.js';
export { default as css } from '../../../templates/theme/markdown.css?inline';

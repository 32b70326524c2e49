import { expect, it } from 'vitest';
import { minifyMarkup } from '../../.config/minify-templates.js';

const minify = (template: string) => minifyMarkup(template.split('$')).join('$');

it.each([
  ['<div\n  id=$\n  hidden\n>\n  $\n</div>', '<div id=$ hidden>$</div>'],
  ['\n  $\n  <b>a</b>\n  <i>b</i>\n', '$<b>a</b><i>b</i>'],
  ['\n  <b>a</b> <i>b</i> $ $\n', '<b>a</b> <i>b</i> $ $'],
  ['one\n  two\n  <b>three</b>\n  four', 'one two <b>three</b> four'],
  ['<input\n  value=$\n/>', '<input value=$ />'],
  ["<p>\n  it's $\n  <b\n>it's</b></p>", "<p> it's $<b>it's</b></p>"],
  ['<$\n  id="a"\n></$>', '<$ id="a"></$>'],
])('drops the indentation of %j', (template, expected) => {
  expect(minify(template)).toBe(expected);
});

it.each(['<pre>\n  $\n</pre>', '<textarea>\n$</textarea>', '<p title="a >\n  $">a  b</p>', '<p>\u00a0</p>'])(
  'keeps the white space that is content in %j',
  (template) => expect(minify(template)).toBe(template),
);

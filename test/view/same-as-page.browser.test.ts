import * as sf from 'limone-forms';
import { expect, it } from 'vitest';
import { viewOf } from '../../src/views.js';
import { fitsControl } from '../../widgets/date-input/fits.js';
import { draw } from '../support/draw.js';
import { fieldElement, mount } from '../support/forms.js';
import { subjects } from '../widgets/subjects.js';

/** What only a page has: the editor's content and the picture of a chosen file. */
const PAGE_ONLY = '.sf-rich-text *, canvas';

// This fails for a member that a view has for its templates, and that its element does not delegate.
it.each(Object.entries(subjects))('draws %s alike with and without an element', async (_, { node, value }) => {
  for (const readonly of [false, true]) {
    const host = await mount(sf.mapping({ thing: node.clone() }), { value: { thing: value }, readonly });
    const element = fieldElement(host, 'thing');
    const inPage = [element, ...element.querySelectorAll(`:not(${PAGE_ONLY})`)].map((one) => {
      const attributes = Object.fromEntries([...one.attributes].map(({ name, value: text }) => [name, text]));
      return { tag: one.localName, attributes };
    });
    const drawn = await draw(viewOf(host.form.get('thing')));
    expect(drawn.all.map(({ tag }) => tag)).toEqual(inPage.map(({ tag }) => tag));
    // A browser writes a style anew.
    const wanted = drawn.all.map(({ tag, attributes: { style: _style, ...attributes } }) => ({ tag, attributes }));
    expect(inPage).toMatchObject(wanted);
    if (!element.querySelector('.sf-rich-text'))
      expect(element.textContent.replace(/\s+/g, ' ').trim()).toBe(drawn.text);
  }
});

it.each([
  ['date', '2024-02-29 2023-02-29 0001-01-01 0000-01-01 12345-12-31 2024-13-01 2024-04-31 24-02-03 2024-2-3 x'],
  ['time', '00:00 23:59:59 23:59:59.999 24:00 12:60 12:00:60 1:05 12:00Z 12:00:00. 12'],
  ['datetime-local', '2024-02-29T10:00 2023-02-29T10:00 2024-02-29T25:00 2024-02-29'],
])('knows which values a %s control takes', (type, values) => {
  for (const value of values.split(' ')) {
    const control = Object.assign(document.createElement('input'), { type, value });
    expect(fitsControl(type, value), value).toBe(control.value !== '');
  }
});

import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { renderForm } from 'limone-forms/server';
import { describe, expect, it } from 'vitest';
import { NativePage } from '../support/native-page.js';
import { subjects } from '../widgets/subjects.js';

function expectSoundIds(page: NativePage): void {
  const ids = page.having('id').map(({ attributes }) => attributes.id);
  expect(ids).toEqual([...new Set(ids)]);
  for (const name of ['for', 'list', 'aria-describedby', 'aria-labelledby', 'aria-controls']) {
    const wanted = page.having(name).flatMap(({ attributes }) => attributes[name]!.split(' '));
    expect(ids, name).toEqual(expect.arrayContaining(wanted));
  }
}

const SETTINGS: Record<string, sf.FormOptions> = {
  'in English': {},
  'in German': { locale: 'de' },
  'in Arabic': { locale: 'ar-EG' },
  'with Bootstrap': { templates: bootstrapTemplates },
  'under exact': { exact: true },
  'view-only': { readonly: true },
  disabled: { disabled: true },
};

describe.each(Object.entries(subjects))('%s with no script', (_, { node, value, shows }) => {
  const thing = Object.assign(node.clone(), { title: 'Thing', description: 'About it' });
  const places = {
    alone: [sf.mapping({ thing }), { thing: value }],
    'in a table': [
      sf.mapping({ rows: sf.sequence(sf.mapping({ thing }), { widget: 'table' }) }),
      { rows: [{ thing: value }, { thing: value }] },
    ],
    'as rows': [sf.mapping({ rows: sf.sequence(thing) }), { rows: [value, value] }],
    'as the whole form': [thing, value],
  } as const;

  it.each(Object.entries(SETTINGS))('posts back what was loaded, %s', async (_, settings) => {
    for (const [place, [schema, appstruct]] of Object.entries(places)) {
      const make = () => new sf.Form(schema, { appstruct, ...settings });
      const page = new NativePage(await renderForm(make()));
      expectSoundIds(page);
      expect(page.html, place).not.toMatch(/ (style|on\w+)=|\[object|undefined/);
      expect(make().validate(page.post()), place).toEqual(make().value);
    }
  });

  it('shows its value as text where it is view-only', async () => {
    const form = new sf.Form(sf.mapping({ thing }), { appstruct: { thing: value }, readonly: true });
    // With no DOM to sanitize it, rich text is shown as its HTML.
    const wanted = node.widget === 'richText' ? value : shows;
    expect(new NativePage(await renderForm(form)).text.replace(/\s+/g, ' ')).toContain(wanted);
  });

  it('is blank after a post of the blank page', async () => {
    const page = new NativePage(await renderForm(new sf.Form(sf.mapping({ thing }))));
    const [received, live] = [new sf.Form(sf.mapping({ thing })), new sf.Form(sf.mapping({ thing }))];
    await received.validateAsync(page.post()).catch(() => {});
    await live.validateAsync(live.controls()).catch(() => {});
    expect(received.errors).toEqual(live.errors);
    expect(received.value).toEqual(live.value);
  });
});

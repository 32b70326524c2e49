import { expect as expectDom } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { buttonNamed, fieldElement, mount, setText, settled, shownErrors, submit } from '../support/forms.js';
import { manualLoader, offered, pick, shownAsChosen } from './choice-support.js';
import { cases, cityFor, country, rules, trip, WIDGETS } from './dependent-cases.js';

describe.each(Object.entries(rules))('choices from a %s', (_, rule) => {
  it.each(WIDGETS)('follow the other field in a %s', async (widget) => {
    const form = await mount(trip(widget, rule()));
    expect(await offered(form, 'city')).toEqual([]);
    await pick(form, 'country', 'de');
    expect(await offered(form, 'city')).toEqual(['Berlin', 'Munich', 'Bonn']);
    await pick(form, 'city', 'Munich');
    expect(form.value).toEqual({ country: 'de', city: cityFor(widget, 'muc') });

    await pick(form, 'country', 'fr');
    expect(shownAsChosen(form, 'city')).toEqual(['Munich']);
    expect(shownErrors(form)).toEqual({ city: '"muc" is not one of the choices' });
    expect(form.value).toBeUndefined();

    await pick(form, 'country', 'de');
    expect(shownErrors(form)).toEqual({});
    expect(form.value).toEqual({ country: 'de', city: cityFor(widget, 'muc') });
  });

  it.each(WIDGETS)("give Node's answers in a %s", async (widget) => {
    const form = await mount(trip(widget, rule()));
    for (const { errors, ...given } of cases) {
      form.form.load({ country: given.country, city: cityFor(widget, given.city) });
      await submit(form);
      expect(shownErrors(form)).toEqual(errors);
    }
  });

  it('show their labels in a view-only form', async () => {
    const form = await mount(trip('select', rule()), { readonly: true, value: { country: 'de', city: 'muc' } });
    await expect.poll(() => fieldElement(form, 'city').textContent).toContain('Munich');
  });
});

describe('dependent choices', () => {
  it('work in chains, and in each row by itself', async () => {
    const stop = sf.mapping({
      country,
      city: sf.string(rules.loaded()),
      area: sf.string({ validator: sf.choicesBy('city', { Berlin: ['Mitte'], Paris: ['Marais'] }) }),
    });
    const stops = [{ country: 'de', city: 'Berlin', area: 'Mitte' }, { country: 'fr' }];
    const form = await mount(sf.mapping({ stops: sf.sequence(stop) }), { value: { stops } });
    await settled(form);
    await pick(form, 'stops.1.city', 'Paris');
    form.form.get('stops').moveRow(1, 0);
    await settled(form);
    expect(await offered(form, 'stops.0.area')).toEqual(['Marais']);
    await pick(form, 'stops.1.city', 'Munich');
    expect(shownErrors(form)).toEqual({ 'stops.1.area': '"Mitte" is not one of the choices' });
  });

  it('are left in peace while a combobox that they depend on is searched', async () => {
    const form = await mount(trip('select', rules.table()), { value: { country: 'de', city: 'Berlin' } });
    form.setWidgets({ country: 'combobox' });
    await form.updateComplete;
    form.querySelector('input')!.focus();
    await setText(form, 'country', 'f');
    expect(shownErrors(form)).toEqual({});
  });
});

describe('loaded choices', () => {
  async function start(widget: string, value: object) {
    const [calls, load] = manualLoader<{ country: unknown }>();
    const form = await mount(trip(widget, { asyncValidator: sf.loadChoicesBy('country', load) }), { value });
    return { form, calls, city: fieldElement(form, 'city') };
  }

  it('say that they are loading, and ask once for the list and the check', async () => {
    const { form, calls, city } = await start('select', { country: 'de', city: 'Berlin' });
    expect(city.querySelector('[role=status]')!.textContent).toBe('Loading…');
    expect(city.querySelector('select')!.ariaBusy).toBe('true');
    expect([shownAsChosen(form, 'city'), shownErrors(form)]).toEqual([['Berlin'], {}]);
    const outcome = submit(form);
    calls[0]!.resolve(['Berlin']);
    expect((await outcome)?.appstruct).toEqual({ country: 'de', city: 'Berlin' });
    expect(city.querySelector('[role=status]')!.textContent).toBe('');
    expect(calls).toHaveLength(1);
  });

  it('drop an answer that is no longer wanted', async () => {
    const { form, calls } = await start('radioChoice', { country: 'de' });
    await pick(form, 'country', 'fr');
    await expect.poll(() => calls.length).toBe(2);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    calls[1]!.resolve(['Paris']);
    await settled(form);
    calls[0]!.resolve(['Berlin']);
    await settled(form);
    expect(await offered(form, 'city')).toEqual(['Paris']);
  });

  it('keep the value when loading fails, do not pass it, and try again', async () => {
    const { form, calls, city } = await start('select', { country: 'de', city: 'Berlin' });
    const causes: unknown[] = [];
    city.addEventListener('error', ({ error }) => causes.push(error.message));
    calls[0]!.reject(new Error('down'));
    await expect.poll(() => city.textContent).toContain('The choices could not be loaded.');
    expect(causes).toEqual(['down']);
    await expectDom(form).to.be.accessible();
    const outcome = submit(form);
    await expect.poll(() => calls.length).toBe(2);
    calls[1]!.reject(new Error('down'));
    expect(await outcome).toBeUndefined();

    buttonNamed(city, 'Try again').click();
    await expect.poll(() => calls.length).toBe(3);
    calls[2]!.resolve(['Berlin']);
    await expect.poll(() => form.value).toEqual({ country: 'de', city: 'Berlin' });
    await form.updateComplete;
    expect(shownErrors(form)).toEqual({});
    expect(document.activeElement).toBe(city.querySelector('select'));
  });

  it('are matched with what a combobox was given before they came', async () => {
    const { form, calls } = await start('combobox', { country: 'de' });
    await setText(form, 'city', 'berlin');
    calls[0]!.resolve(['Berlin']);
    await expect.poll(() => form.value).toEqual({ country: 'de', city: 'Berlin' });
    expect([shownAsChosen(form, 'city'), shownErrors(form)]).toEqual([['Berlin'], {}]);
  });

  it('share a request between rows, and call it off when the form goes', async () => {
    const [calls, load] = manualLoader();
    const cities = sf.sequence(sf.string({ asyncValidator: sf.loadChoicesBy('country', load) }));
    const form = await mount(sf.mapping({ country, cities }), { value: { country: 'de', cities: ['a', 'b', 'c'] } });
    expect(calls).toHaveLength(1);
    form.remove();
    await expect.poll(() => calls[0]!.signal.aborted).toBe(true);
  });

  it('are not loaded for a hidden field', async () => {
    const [calls, load] = manualLoader();
    const city = sf.string({ when: { field: 'country' }, asyncValidator: sf.loadChoicesBy('country', load) });
    const form = await mount(sf.mapping({ country, city }));
    expect(calls).toEqual([]);
    await pick(form, 'country', 'fr');
    expect(calls.map(({ given }) => given)).toEqual([{ country: 'fr' }]);
  });
});

import { expect, fixture, html } from '@open-wc/testing';
import { it } from 'vitest';
import { commands, server, userEvent } from 'vitest/browser';

it('types, tabs and clicks with trusted events', async () => {
  const form = await fixture(html`<form><input aria-label="Name" /><input type="checkbox" aria-label="OK" /></form>`);
  const [name, box] = form.querySelectorAll('input');
  const trusted = new Set<boolean>();
  form.addEventListener('input', (event) => trusted.add(event.isTrusted));
  await userEvent.click(name!);
  await userEvent.keyboard('Jack{Tab} ');
  expect([name!.value, box!.checked, ...trusted]).to.eql(['Jack', true, true]);
});

it('has an accessibility check that tells a labelled control from an unlabelled one', async () => {
  await expect(await fixture(html`<label>Name <input /></label>`)).to.be.accessible();
  await expect(await fixture(html`<div><input /></div>`)).not.to.be.accessible();
});

const canEmulate = server.browser === 'chromium';

it.runIf(canEmulate)('emulates the colour scheme', async () => {
  await commands.emulateMedia({ colorScheme: 'dark' });
  expect(matchMedia('(prefers-color-scheme: dark)').matches).to.equal(true);
  await commands.emulateMedia({ colorScheme: null });
});

it.runIf(canEmulate)('emulates forced colours', async () => {
  await commands.emulateMedia({ forcedColors: 'active' });
  expect(matchMedia('(forced-colors: active)').matches).to.equal(true);
  await commands.emulateMedia({ forcedColors: null });
});

it.skipIf(canEmulate)('refuses to emulate media where that would have no effect', async () => {
  const outcome = await commands.emulateMedia({ colorScheme: 'dark' }).catch(String);
  expect(outcome).to.contain('Keep the test to Chromium');
});

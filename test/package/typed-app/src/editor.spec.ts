// @vitest-environment jsdom
import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { edit } from './editor.js';
import { Member } from './member.js';

const wouldWarn = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('keeps a refused change out of the member, and warns until one is saved', async () => {
  const stored = { name: 'Ada', email: 'ada@example.com', age: 36, joined: '2020-02-03', topics: ['news'] };
  const member = new Member(Member.schema.deserialize(stored));
  const server = vi
    .spyOn(globalThis, 'fetch')
    .mockResolvedValueOnce(Response.json({ errors: { name: 'Taken' } }, { status: 422 }))
    .mockResolvedValueOnce(Response.json({}));
  edit(member, document.body);

  await userEvent.type(await screen.findByLabelText('Name'), 'm{Enter}');
  await screen.findByRole('link', { name: 'Name: Taken' });
  expect([member.name, wouldWarn()]).toEqual(['Ada', true]);

  await userEvent.type(screen.getByLabelText('Name'), 'a{Enter}');
  await screen.findByRole('heading', { name: 'Adama' });
  expect(JSON.parse(String(server.mock.lastCall?.[1]?.body))).toEqual({ ...stored, name: 'Adama' });
  expect([member.name, wouldWarn()]).toEqual(['Adama', false]);
});

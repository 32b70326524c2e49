import { expect } from '@open-wc/testing';
import { boolean, Form, integer, mapping, sequence, string } from 'limone-forms';
import { it } from 'vitest';
import { controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';

async function toggle(element, path) {
  controlOf(element, path).click();
  await settled(element);
}

/** Submits, and checks that a server makes the same of the post. */
async function submitted(element) {
  const { appstruct } = (await submit(element))!;
  expect(new Form(element.schema).validate(posted(element))).to.eql(appstruct);
  return appstruct;
}

it.each([
  ['data', { field: 'pet', equals: true }],
  ['a function', ({ pet }) => pet === true],
])('leaves a hidden field out, and brings its text back, for a rule that is %s', async (_, when) => {
  const element = await mount(mapping({ pet: boolean(), age: integer({ when }) }));
  expect(element.querySelectorAll('input')).to.have.length(1);
  await toggle(element, 'pet');
  await setText(element, 'age', 'three');
  await submit(element);
  expect(shownErrors(element)).to.have.keys('age');
  await toggle(element, 'pet');
  expect(element.querySelector('.sf-error, [data-sf-summary]')).to.equal(null);
  expect(await submitted(element)).to.eql({ pet: false });
  expect([posted(element), element.cstruct]).to.eql([[], { pet: 'false' }]);
  await toggle(element, 'pet');
  expect(controlOf(element, 'age').value).to.equal('three');
});

it('hides a whole chain when its first link goes', async () => {
  const element = await mount(
    mapping({
      breed: string({ when: { field: 'kind', in: ['dog', 'cat'] } }),
      pet: boolean(),
      kind: string({ when: { field: 'pet', equals: true } }),
    }),
    { value: { pet: true, kind: 'dog', breed: 'pug' } },
  );
  await toggle(element, 'pet');
  expect(element.querySelectorAll('input')).to.have.length(1);
  expect(await submitted(element)).to.eql({ pet: false });
  await toggle(element, 'pet');
  expect(await submitted(element)).to.eql({ pet: true, kind: 'dog', breed: 'pug' });
});

it('reads a row’s own values, and those around its sequence', async () => {
  const note = string({ when: { all: [{ field: 'diet', equals: true }, { not: { field: 'online', equals: true } }] } });
  const guests = [
    { diet: true, note: 'vegan' },
    { diet: true, note: 'no nuts' },
  ];
  const element = await mount(mapping({ online: boolean(), guests: sequence(mapping({ diet: boolean(), note })) }), {
    value: { online: false, guests },
  });
  await toggle(element, 'guests.0.diet');
  expect((await submitted(element)).guests).to.eql([{ diet: false }, guests[1]]);
  await toggle(element, 'online');
  expect((await submitted(element)).guests).to.eql([{ diet: false }, { diet: true }]);
});

it('refuses a circular rule in the element', async () => {
  const element = await mount({
    type: 'mapping',
    children: [
      { name: 'a', type: 'string', when: { field: 'b', equals: 'x' } },
      { name: 'b', type: 'string', when: { field: 'a', equals: 'x' } },
    ],
  });
  expect(element.querySelector('[role=alert]')!.textContent).to.contain('circular');
});

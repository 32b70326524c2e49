import { expect } from '@open-wc/testing';
import bootstrapCss from 'bootstrap/dist/css/bootstrap.min.css?inline';
import * as sf from 'limone-forms';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { type ContractTools, widgetContract } from 'limone-forms/testing';
import { beforeAll, describe, it } from 'vitest';
import { server } from 'vitest/browser';
import { tools } from '../support/contract.js';
import { controlOf, mount, setText, submit } from '../support/forms.js';
import { subjects } from '../widgets/subjects.js';

// Another test file may follow in the same page.
beforeAll(() => {
  const style = Object.assign(document.createElement('style'), { textContent: bootstrapCss });
  document.head.append(style);
  return () => style.remove();
});

const prepare: ContractTools['prepare'] = (form, scheme) => {
  form.templates = bootstrapTemplates;
  form.dataset.bsTheme = scheme;
  form.className = 'bg-body text-body';
};

// Templates change how a widget looks, so those checks are repeated. Only these have listeners of their own.
const LOOKS = ['round trip', 'error display', 'axe', '320 px'];
const WITH_LISTENERS = ['sequence', 'tabs', 'wizard'];

describe.runIf(server.browser === 'chromium').each(Object.entries(subjects))('%s', (title, subject) => {
  for (const { name, run } of widgetContract(subject, { ...tools, prepare }))
    if (LOOKS.includes(name) || WITH_LISTENERS.includes(title)) it(name, run);
});

it("gives controls Bootstrap's classes beside the widget's own, and takes them back", async () => {
  const schema = sf.mapping({
    name: sf.string({ widget: { type: 'textInput', cssClass: 'form-control-lg' } }),
    size: sf.string({ validator: sf.oneOf(['S', 'L']), default: 'S' }),
  });
  const form = await mount(schema, { templates: bootstrapTemplates });
  await submit(form);
  expect(controlOf(form, 'name').className).to.equal('form-control is-invalid form-control-lg');
  expect(controlOf(form, 'size').className).to.equal('form-select');
  expect(document.activeElement).to.equal(form.querySelector('.alert-danger'));
  await expect(form).to.be.accessible();
  await setText(form, 'name', 'Al');
  expect(controlOf(form, 'name').className).to.equal('form-control form-control-lg');
});

it('colours the first button that submits, and leaves one with a colour of its own', async () => {
  const buttons = ['save', 'apply', { name: 'delete', cssClass: 'btn-danger' }];
  const form = await mount(sf.mapping({}), { templates: bootstrapTemplates, buttons });
  const classes = [...form.querySelectorAll('button')].map(({ className }) => className);
  expect(classes).to.eql(['btn btn-primary', 'btn btn-secondary', 'btn btn-danger']);
});

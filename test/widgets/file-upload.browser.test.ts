import { expect as chai } from '@open-wc/testing';
import { drop, type FileData, fileData, mapping, type SchemaFormElement, sequence, string } from 'limone-forms';
import { expect, it } from 'vitest';
import {
  buttonNamed,
  controlOf,
  fieldElement,
  mount,
  posted,
  setText,
  settled,
  shownErrors,
  submit,
} from '../support/forms.js';

const text = (name: string): File => new File(['hello'], name, { type: 'text/plain' });
const one = (options = {}) => mapping({ doc: fileData({ widget: { type: 'fileUpload', ...options } }) });
const several = mapping({ docs: sequence(fileData(), { widget: 'fileUpload', missing: drop }) });
const names = (within: Element): string[] =>
  [...within.querySelectorAll('.sf-file-name > :first-child')].map(({ textContent }) => textContent);

function transferOf(files: File[]): DataTransfer {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

async function choose(form: SchemaFormElement, path: string, ...files: File[]): Promise<void> {
  const input = Object.assign(controlOf(form, path), { files: transferOf(files).files });
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  await settled(form);
}

/** Gives whether the browser was kept from opening the file. */
async function drag(form: SchemaFormElement, path: string, type: string, ...files: File[]): Promise<boolean> {
  const event = new DragEvent(type, { dataTransfer: transferOf(files), bubbles: true, cancelable: true });
  controlOf(form, path).dispatchEvent(event);
  await settled(form);
  return event.defaultPrevented;
}

it("posts as Deform's page does, with a file and without", async () => {
  const form = await mount(one());
  const wire = (): unknown => posted(form).map(([name, value]) => [name, value instanceof File ? [value.name] : value]);
  const around = (...controls: unknown[]) => [['__start__', 'doc:mapping'], ...controls, ['__end__', 'doc:mapping']];
  expect(form.querySelector('form')!.enctype).toBe('multipart/form-data');
  expect(wire()).toEqual(around(['upload', ['']]));
  form.value = { doc: { filename: 'old.txt', uid: 'U1' } };
  await settled(form);
  expect(wire()).toEqual(around(['upload', ['']], ['uid', 'U1']));
  await choose(form, 'doc', text('new.txt'));
  expect(wire()).toEqual(around(['upload', ['new.txt']]));
});

it('keeps a file through a failed submit and a cancelled chooser, until it is removed', async () => {
  const form = await mount(mapping({ doc: fileData(), name: string() }));
  const file = text('a.txt');
  await choose(form, 'doc', file);
  expect(await submit(form)).toBeUndefined();
  await choose(form, 'doc');
  await setText(form, 'name', 'Ada');
  expect((form.value as { doc: FileData }).doc.file).toBe(file);
  buttonNamed(form, 'Remove a.txt').click();
  await expect.poll(() => document.activeElement).toBe(controlOf(form, 'doc'));
  await submit(form);
  expect([names(form), shownErrors(form)]).toEqual([[], { doc: 'Required' }]);
});

it('says at once why a file is refused', async () => {
  const form = await mount(one({ accept: '.txt', maxSize: 1000 }));
  expect(controlOf(form, 'doc').accept).toBe('.txt');
  await drag(form, 'doc', 'drop', text('<b>a.exe'));
  expect(shownErrors(form)).toEqual({ doc: '"<b>a.exe" is not of an accepted type: .txt' });
  await choose(form, 'doc', new File([new Uint8Array(1001)], 'big.txt'));
  expect(shownErrors(form)).toEqual({ doc: '"big.txt" is larger than 1 kB' });
  await choose(form, 'doc', text('a.txt'));
  expect(shownErrors(form)).toEqual({});
  await drag(form, 'doc', 'drop', text('b.txt'), text('c.txt'));
  expect([names(form), shownErrors(form)]).toEqual([['a.txt'], { doc: 'Choose one file only' }]);
});

it('adds chosen and dropped files to several, and removes each', async () => {
  const form = await mount(several, { value: { docs: [{ filename: 'old.txt', uid: '1' }] } });
  await choose(form, 'docs', text('a.txt'), text('b.txt'));
  await drag(form, 'docs', 'dragover', text('c.txt'));
  expect(form.querySelector('[data-dragging]')).not.toBeNull();
  expect(await drag(form, 'docs', 'drop', text('c.txt'))).toBe(true);
  expect(form.querySelector('[data-dragging]')).toBeNull();
  buttonNamed(form, 'Remove a.txt').click();
  await expect.poll(() => document.activeElement?.ariaLabel).toBe('Remove b.txt');
  expect(form.value).toMatchObject({ docs: [{ uid: '1' }, { filename: 'b.txt' }, { filename: 'c.txt' }] });
  expect(form.querySelector('[data-sf-live]')!.textContent).toBe('a.txt removed');
});

it.each(['readonly', 'disabled'])('takes no drop while %s, and does not leave the page for it', async (name) => {
  const form = await mount(one({ attributes: { [name]: true } }));
  expect(await drag(form, 'doc', 'drop', text('a.txt'))).toBe(true);
  expect(names(form)).toEqual([]);
});

it('keeps files and messages with their rows', async () => {
  const form = await mount(
    mapping({ rows: sequence(one({ accept: '.txt' }), { widget: { type: 'sequence', minLen: 0 } }) }),
  );
  for (const [pos, name] of ['a.txt', 'b.exe', 'c.txt'].entries()) {
    form.form.get('rows').addRow();
    await settled(form);
    await choose(form, `rows.${pos}.doc`, text(name));
  }
  form.form.get('rows').removeRow(0);
  form.form.get('rows').moveRow(1, 0);
  await settled(form);
  expect([names(form), Object.keys(shownErrors(form))]).toEqual([['c.txt', 'b.exe'], ['rows.1.doc']]);
  expect(posted(form).flatMap(([, value]) => (value instanceof File ? value.name : []))).toEqual(['c.txt', 'b.exe']);
});

it('shows a picture of a chosen image, and none of a broken one', async () => {
  const source = new OffscreenCanvas(4, 2);
  Object.assign(source.getContext('2d')!, { fillStyle: '#f00' }).fillRect(0, 0, 4, 2);
  const image = (content: BlobPart, name: string): File => new File([content], name, { type: 'image/png' });
  const form = await mount(several);
  await choose(form, 'docs', image('no', 'broken.png'), image(await source.convertToBlob(), 'red.png'));
  const [broken, red] = form.querySelectorAll('canvas');
  await expect.poll(() => [broken!.hidden, red!.hidden]).toEqual([true, false]);
  expect([...red!.getContext('2d')!.getImageData(80, 80, 1, 1).data]).toEqual([255, 0, 0, 255]);
  await chai(form).to.be.accessible();
});

it.each([false, true])('links to a stored file, unless its URL would run code (view-only: %s)', async (readonly) => {
  const docs = [
    { filename: 'a.png', uid: '1', previewUrl: '/a.png' },
    { filename: 'b.png', uid: '2', previewUrl: '\tJavaScript:alert(1)' },
  ];
  const form = await mount(several, { value: { docs }, readonly });
  const links = [...fieldElement(form, 'docs').querySelectorAll('a, img')];
  expect(links.map((link) => link.getAttribute('href') ?? link.getAttribute('src'))).toEqual(['/a.png', '/a.png']);
  expect(names(form)).toEqual(['a.png', 'b.png']);
});

import { fromJSONSchema } from 'limone-forms/json-schema';
import 'limone-forms';
import settings from '../settings.schema.json?raw';
import { inspect } from '../site/inspector.js';
import { showDifference } from './difference.js';
import { JSONEditor } from './editor.js';
import { pack, unpack } from './link.js';
import { locatePointer, locateRoundedNumber } from './locate.js';
import person from './person.json?raw';
import settingsFile from './settings.json?raw';

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const samples: Record<string, [schema: string, file: string]> = {
  document: [person, ''],
  'json-schema': [settings, ''],
  file: [settings, settingsFile],
};
const element = document.querySelector('schema-form')!;
const refreshInspector = inspect(byId('stage'), byId('inspector'));
const schemaEditor = new JSONEditor(byId('editor'), 'Schema', byId('mistake'), showSchema);
const fileEditor = new JSONEditor(byId('file'), 'File', byId('file-mistake'), showFile);
/** The file that the form was last given. */
let file: { text: string; value: unknown } | undefined;

/** The node that `<schema-form>` makes of a schema, and the constraints that had to be left out. */
async function nodeFor(schema: unknown): Promise<{ node: unknown; unchecked: string[] }> {
  const trial = document.createElement('schema-form');
  let failure: Error | undefined;
  trial.addEventListener('error', ({ error }) => (failure = error));
  trial.hidden = true;
  trial.schema = schema ?? {};
  document.body.append(trial);
  await trial.updateComplete;
  trial.remove();
  const unchecked: string[] = [];
  if (!failure) return { node: trial.form.node, unchecked };
  if (failure.name !== 'JSONSchemaError') throw failure;
  // A pasted schema may refer to others, which this page does not fetch.
  return { node: fromJSONSchema(schema, { onUnsupported: ({ pointer }) => unchecked.push(pointer) }), unchecked };
}

/** Shows the editor's schema. While that has a mistake, the last good form stays. */
async function showSchema(): Promise<void> {
  const parsed = schemaEditor.parse();
  if (!parsed) return;
  const { text, value } = parsed;
  try {
    const { node, unchecked } = await nodeFor(value);
    if (schemaEditor.text !== text) return;
    const edited = file && element.dirty ? element.value : undefined;
    element.schema = node;
    if (edited !== undefined) element.value = edited;
    schemaEditor.report();
    if (file?.text === fileEditor.text) fileEditor.report();
    byId('unchecked').textContent = unchecked.length ? `Not checked: ${unchecked.join(', ')}` : '';
  } catch (error) {
    const { pointer = '', message } = error as Error & { pointer?: string };
    if (schemaEditor.text === text) schemaEditor.report({ ...locatePointer(text, pointer), message });
    return;
  }
  await refresh();
}

/** Has the form edit the file. While that has a mistake, the last good one stays. */
async function showFile(): Promise<void> {
  const isEmpty = !fileEditor.text.trim();
  const parsed = isEmpty ? undefined : fileEditor.parse();
  if (!parsed && !isEmpty) return;
  const rounded = parsed && locateRoundedNumber(parsed.text);
  if (rounded) return fileEditor.report({ ...rounded, message: 'JavaScript would round this number.' });
  fileEditor.report();
  file = parsed;
  try {
    element.exact = !!file;
    element.value = file?.value;
    element.reset();
  } catch (error) {
    // A schema document refuses to load a value of the wrong type.
    return fileEditor.report({ from: 0, to: 0, message: (error as Error).message });
  }
  await refresh();
}

function compare(): void {
  byId('difference').hidden = !file;
  if (file) showDifference(byId('difference'), file, element.value);
}

async function refresh(): Promise<void> {
  await refreshInspector();
  compare();
}

function edit([schema, json]: [schema: string, file: string]): void {
  schemaEditor.text = schema;
  fileEditor.text = json;
}

async function openLink(): Promise<void> {
  try {
    schemaEditor.text = location.hash.length > 1 ? await unpack(location.hash.slice(1)) : person;
  } catch {
    schemaEditor.text = person;
    byId('shared').textContent = 'The link is damaged or too large, so this is a sample.';
  }
}

byId('share').addEventListener('click', async () => {
  history.replaceState(null, '', `#${await pack(schemaEditor.text)}`);
  try {
    await navigator.clipboard.writeText(location.href);
    byId('shared').textContent = 'The link is copied.';
  } catch {
    byId('shared').textContent = 'The link is in the address bar.';
  }
});
for (const button of document.querySelectorAll<HTMLElement>('[data-sample]'))
  button.addEventListener('click', () => edit(samples[button.dataset.sample!]!));
element.addEventListener('form-change', compare);
addEventListener('hashchange', openLink);
void openLink();

import { json } from '@codemirror/lang-json';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import 'limone-forms';
import settings from '../settings.schema.json?raw';
import { inspect } from '../site/inspector.js';
import { pack, unpack } from './link.js';
import { locatePointer, locateSyntaxError, type Span } from './locate.js';
import person from './person.json?raw';

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const samples: Record<string, string> = { document: person, 'json-schema': settings };
const element = document.querySelector('schema-form')!;
const refreshInspector = inspect(byId('stage'), byId('inspector'));
let timer: number | undefined;

const editor = new EditorView({
  parent: byId('editor'),
  extensions: [
    basicSetup,
    json(),
    lintGutter(),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Schema', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      clearTimeout(timer);
      timer = window.setTimeout(preview, 150);
    }),
  ],
});

function report(mistake?: Span & { message: string }): void {
  editor.dispatch(setDiagnostics(editor.state, mistake ? [{ ...mistake, severity: 'error' }] : []));
  const line = mistake && editor.state.doc.lineAt(mistake.from);
  byId('mistake').textContent = line
    ? `Line ${line.number}, column ${mistake.from - line.from + 1}: ${mistake.message}`
    : '';
}

/** Shows the editor's schema. While that has a mistake, the last good form stays. */
async function preview(): Promise<void> {
  const { doc } = editor.state;
  const text = doc.toString();
  let schema: unknown;
  try {
    schema = JSON.parse(text);
  } catch (error) {
    return report({ ...locateSyntaxError(text), message: (error as Error).message.replace(/ (in JSON )?at .*/, '') });
  }
  const trial = document.createElement('schema-form');
  let failure: (Error & { pointer?: string }) | undefined;
  trial.addEventListener('error', ({ error }) => (failure = error));
  trial.hidden = true;
  trial.schema = schema ?? {};
  document.body.append(trial);
  await trial.updateComplete;
  trial.remove();
  if (editor.state.doc !== doc) return;
  if (failure) return report({ ...locatePointer(text, failure.pointer ?? ''), message: failure.message });
  report();
  element.schema = schema;
  await refreshInspector();
}

function edit(text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

async function openLink(): Promise<void> {
  try {
    edit(location.hash.length > 1 ? await unpack(location.hash.slice(1)) : person);
  } catch {
    edit(person);
    byId('shared').textContent = 'The link is damaged or too large, so this is a sample.';
  }
}

byId('share').addEventListener('click', async () => {
  history.replaceState(null, '', `#${await pack(editor.state.doc.toString())}`);
  try {
    await navigator.clipboard.writeText(location.href);
    byId('shared').textContent = 'The link is copied.';
  } catch {
    byId('shared').textContent = 'The link is in the address bar.';
  }
});
for (const button of document.querySelectorAll<HTMLElement>('[data-sample]'))
  button.addEventListener('click', () => edit(samples[button.dataset.sample!]!));
addEventListener('hashchange', openLink);
void openLink();

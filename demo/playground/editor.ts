import { json } from '@codemirror/lang-json';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { locateSyntaxError, type Span } from './locate.js';

/** An editor for JSON text, with a line above it that tells of a mistake. */
export class JSONEditor {
  readonly #view: EditorView;
  readonly #alert: HTMLElement;

  /** `changed` is called after a pause in typing. */
  constructor(parent: HTMLElement, label: string, alert: HTMLElement, changed: () => unknown) {
    let timer: number | undefined;
    this.#alert = alert;
    this.#view = new EditorView({
      parent,
      extensions: [
        basicSetup,
        json(),
        lintGutter(),
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          clearTimeout(timer);
          timer = window.setTimeout(changed, 150);
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(text: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** The text and its value. If it is no JSON, this reports where. */
  parse(): { text: string; value: unknown } | undefined {
    const { text } = this;
    try {
      return { text, value: JSON.parse(text) };
    } catch (error) {
      this.report({ ...locateSyntaxError(text), message: (error as Error).message.replace(/ (in JSON )?at .*/, '') });
      return undefined;
    }
  }

  report(mistake?: Span & { message: string }): void {
    const view = this.#view;
    view.dispatch(setDiagnostics(view.state, mistake ? [{ ...mistake, severity: 'error' }] : []));
    const line = mistake && view.state.doc.lineAt(mistake.from);
    this.#alert.textContent = line
      ? `Line ${line.number}, column ${mistake.from - line.from + 1}: ${mistake.message}`
      : '';
  }
}

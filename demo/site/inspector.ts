import type { SchemaFormElement } from 'limone-forms';
import { html, nothing, render } from 'lit';
import { highlighted } from './code.js';
import { print } from './print.js';

function formIn(stage: Element): SchemaFormElement {
  return stage.querySelector('schema-form') ?? stage.firstElementChild!.shadowRoot!.querySelector('schema-form')!;
}

function block(name: string, title: string, value: unknown): unknown {
  return html`<section>
    <h3>${title}</h3>
    <pre tabindex="0" data-shows=${name}><code>${highlighted(print(value), true)}</code></pre>
  </section>`;
}

/** Shows the live state of the form on a stage. Returns the function to call when the stage has another form. */
export function inspect(stage: HTMLElement, panel: HTMLElement): () => Promise<void> {
  let element: SchemaFormElement;
  let result: { title: string; value: unknown } | undefined;
  let status = '';
  let unsubscribe: (() => void) | undefined;
  let frame = 0;

  function draw(): void {
    const { form } = element;
    const state = form && [
      block('cstruct', 'cstruct: what is entered', form.cstruct),
      block('appstruct', 'appstruct: the typed value', form.value),
      block('errors', 'errors', form.errors),
    ];
    render(
      html`<header><h2>Live state</h2><span role="status" data-status=${status}>${status}</span></header>
        <div class="state">${result ? block('result', result.title, result.value) : nothing}${state}</div>`,
      panel,
    );
  }

  function redraw(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  }

  function follow(next: SchemaFormElement, nextStatus = '', nextResult?: typeof result): void {
    unsubscribe?.();
    [element, status, result] = [next, nextStatus, nextResult];
    unsubscribe = element.form?.subscribe(redraw);
    redraw();
  }

  const source = (event: Event): SchemaFormElement => event.composedPath()[0] as SchemaFormElement;
  stage.addEventListener('form-change', (event) => follow(source(event)));
  stage.addEventListener('form-invalid', (event) => follow(source(event), 'Invalid'));
  stage.addEventListener('form-failure', (event) => follow(source(event), 'Not sent'));
  stage.addEventListener('form-submit', (event) => {
    const { content, appstruct, button = 'submit' } = event.detail;
    follow(source(event), 'Submitted', { title: `result of "${button}"`, value: content ?? appstruct });
  });
  stage.addEventListener('form-success', async (event) => {
    const [from, reply] = [source(event), event.detail.result];
    if (reply instanceof Response)
      follow(from, 'Submitted', { title: 'the server’s reply', value: await reply.json() });
  });

  return async () => {
    const shown = formIn(stage);
    await shown.updateComplete;
    follow(shown);
  };
}

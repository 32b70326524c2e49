import { html, nothing, render } from 'lit';
import { type Change, changesBetween } from './changes.js';

function change({ path, before, after }: Change): unknown {
  return html`<li>
    <code>${path.join('.') || 'The whole file'}</code>
    ${before === undefined ? nothing : html`<del>− ${JSON.stringify(before, null, 2)}</del>`}
    ${after === undefined ? nothing : html`<ins>+ ${JSON.stringify(after, null, 2)}</ins>`}
  </li>`;
}

function countOf({ length }: Change[]): string {
  return length === 1 ? '1 change' : `${length || 'No'} changes`;
}

/** Shows how the form's value differs from a file. `edited` is `undefined` while the form is invalid. */
export function showDifference(panel: HTMLElement, file: { text: string; value: unknown }, edited: unknown): void {
  const changes = edited === undefined ? undefined : changesBetween(file.value, edited);
  const indent = /^[ \t]+/m.exec(file.text)?.[0];
  const details = (list: Change[]): unknown => html`
    <ul tabindex="0" aria-label="Changes" ?hidden=${!list.length}>${list.map(change)}</ul>
    <details>
      <summary>The file as it would be saved</summary>
      <pre tabindex="0" data-shows="saved">${list.length ? JSON.stringify(edited, null, indent) : file.text}</pre>
    </details>
  `;
  render(
    html`<header>
        <h2>The difference</h2>
        <span role="status">${changes ? countOf(changes) : 'Not valid yet. Submit shows why.'}</span>
      </header>
      ${changes ? details(changes) : nothing}`,
    panel,
  );
}

// What a page of the manual does in the browser: it searches, and shows the result of its live example.
import { html, render } from 'lit';
import type { SearchEntry } from './search.js';

const docs = document.body.dataset.docs!;
const box = document.querySelector<HTMLInputElement>('#search')!;
const status = document.querySelector<HTMLElement>('.found p')!;
const list = document.querySelector<HTMLElement>('.found ol')!;
let search: Promise<(query: string) => SearchEntry[]> | undefined;

function result({ id, page, heading, text }: SearchEntry): unknown {
  const title = heading === page ? page : `${page} › ${heading}`;
  return html`<li><a href=${docs + id}><strong>${title}</strong><span>${text}</span></a></li>`;
}

function show(said: string, found: SearchEntry[] = []): void {
  status.textContent = said;
  render(found.map(result), list);
}

async function update(): Promise<void> {
  try {
    const find = await (search ??= import('./search.js').then(({ loadSearch }) => loadSearch(`${docs}search.json`)));
    const found = find(box.value);
    show(!box.value.trim() ? '' : found.length ? `Best matches: ${found.length}` : 'Nothing was found.', found);
  } catch {
    search = undefined;
    show('The search could not be loaded. Type again to retry.');
  }
}

function close(): void {
  box.value = '';
  show('');
}

box.addEventListener('input', update);
box.addEventListener('keydown', ({ key }) => key === 'Enter' && list.querySelector('a')?.click());
box.parentElement!.addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape') return;
  box.focus();
  close();
});
// A result on this same page loads nothing.
addEventListener('hashchange', close);

const current = document.querySelector<HTMLElement>('#pages [aria-current]');
if (current) document.querySelector('#pages')!.scrollTop = current.offsetTop - innerHeight / 2;

const live = document.querySelector<HTMLElement>('.live');
live?.addEventListener('form-submit', async ({ detail }) => {
  const { content, appstruct, button } = detail;
  const { print } = await import('../site/print.js');
  const shown =
    appstruct === undefined
      ? html`<p>“${button}” skips validation, so there is no result.</p>`
      : html`<p>The result:</p><pre tabindex="0"><code>${print(content ?? appstruct)}</code></pre>`;
  render(shown, live.querySelector<HTMLElement>('.live-result')!);
});
live?.addEventListener('form-invalid', () => render(undefined, live.querySelector<HTMLElement>('.live-result')!));

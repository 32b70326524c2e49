// Each example has an address of its own, and runs in a fresh page just as its source is shown.
import { html, nothing, render } from 'lit';
import { type Example, examples, search } from './catalogue.js';
import { sourcePanel } from './code.js';
import { inspect } from './inspector.js';

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const wanted = new URLSearchParams(location.search).get('example');
const current = examples.find(({ name }) => name === wanted);

/** Text with `code` in backticks. */
const prose = (text: string): unknown[] =>
  text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

function link(example: Example): unknown {
  const { name, title, summary } = example;
  return html`<li><a href="?example=${name}" aria-current=${example === current ? 'page' : nothing}><strong>${title}</strong><span>${prose(summary)}</span></a></li>`;
}

function list(query: string): void {
  const groups = [...search(query)];
  const count = groups.flatMap(([, members]) => members).length;
  byId('count').textContent = query.trim() ? `${count} of ${examples.length} examples` : `${count} examples`;
  render(
    groups.map(([group, members]) => html`<h2>${group}</h2><ul>${members.map(link)}</ul>`),
    byId('list'),
  );
}

async function show(example: Example): Promise<void> {
  const { name, title, summary, source, needsServer, run } = example;
  const stage = byId('stage');
  const lacksServer = needsServer && import.meta.env.PROD;
  document.title = `${title} · Limone Forms`;
  document.body.classList.add('has-example');
  render(
    html`<a class="back" href="?">All examples</a><h1>${title}</h1><p>${prose(summary)}</p>
      ${lacksServer ? html`<p class="note">This example needs the demo’s server, and this is the static site, so nothing is posted. Run <code>npm start</code> to try it whole.</p>` : nothing}`,
    byId('heading'),
  );
  const documentPanel = example.document ? sourcePanel(`${name}.json`, example.document) : nothing;
  render([sourcePanel(`${name}.ts`, source), documentPanel], byId('source'));
  if (lacksServer) stage.addEventListener('form-submit', (event) => event.preventDefault());
  byId('example').hidden = false;
  document.querySelector('[aria-current=page] strong')?.scrollIntoView({ block: 'nearest' });
  await run();
  await inspect(stage, byId('inspector'))();
}

byId('search').addEventListener('input', ({ target }) => list((target as HTMLInputElement).value));
list('');
if (current) void show(current);
else
  render(
    html`<h1>Examples</h1><p>Each is one small file, shown beside its form and the form’s live state.</p>
      ${wanted === null ? nothing : html`<p class="note">There is no example “${wanted}”.</p>`}`,
    byId('heading'),
  );

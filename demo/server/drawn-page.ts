// The page around a form that the server has drawn.
import type { PostOutcome } from 'limone-forms/server';
import { escapeHtml } from './printable.js';

export interface DrawnPage {
  query: URLSearchParams;
  /** The name of the document, and those of all. */
  name: string;
  names: readonly string[];
  /** The HTML of the form. */
  form: string;
  /** What came of the post, if the request was one. */
  status: PostOutcome['status'] | undefined;
  saved: unknown;
}

const STORIES = {
  valid: 'The post was valid, and the server has this value.',
  invalid: 'The post was refused, and the server drew the form with its messages.',
  again: 'The form was changed and nothing was saved, so the server drew it again.',
  skipped: 'Cancel was pressed, so the server saved nothing.',
};

const isScriptOff = (query: URLSearchParams): boolean => query.get('script') === 'off';

/** It is a form of its own, so that it works with no script. */
function scriptSwitch(query: URLSearchParams): string {
  const isOn = !isScriptOff(query);
  const others = [...query]
    .filter(([name]) => name !== 'script')
    .map(([name, value]) => `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`);
  return `<form>${others.join('')}
    <button class="switch" role="switch" aria-checked="${isOn}" name="script" value="${isOn ? 'off' : 'on'}">Script</button>
  </form>`;
}

function formLinks({ query, name, names }: DrawnPage): string {
  const link = (one: string): string => {
    const address = escapeHtml(`?${new URLSearchParams({ ...Object.fromEntries(query), form: one })}`);
    return `<a href="${address}" aria-current="${one === name}">${escapeHtml(one)}</a>`;
  };
  return names.length > 1
    ? `<nav class="drawn-forms" aria-label="Forms">Forms: ${names.map(link).join(' ')}</nav>`
    : '';
}

function outcomePanel({ status, saved }: DrawnPage): string {
  if (!status) return '';
  const json =
    status === 'valid' ? `<pre id="saved" tabindex="0">${escapeHtml(JSON.stringify(saved, null, 2))}</pre>` : '';
  return `<section class="panel" id="outcome">
    <header><h2>The last post</h2><code>${status}</code></header><p>${STORIES[status]}</p>${json}
  </section>`;
}

export function drawnPage(shell: string, page: DrawnPage): string {
  const { query, form, status } = page;
  const isOver = status === 'valid' || status === 'skipped';
  const story = isScriptOff(query)
    ? 'This page has no script. Each button posts, and the server draws the form again with what you typed.'
    : 'The form works as soon as it shows. When the script arrives, it takes over, and only Submit and Cancel post.';
  const main = `<main class="page drawn">
    <div id="heading"><h1>Drawn on the server</h1><p>${story}</p>${formLinks(page)}</div>
    ${isOver ? outcomePanel(page) : ''}
    <section class="panel form"><header><h2>The form</h2>${scriptSwitch(query)}</header><div id="stage">${form}</div></section>
    ${isOver ? '' : outcomePanel(page)}
  </main>`;
  const html = isScriptOff(query)
    ? shell.replace(/<script\b[^]*?<\/script>|<link rel="modulepreload"[^>]*>/g, '')
    : shell;
  return html
    .replace('</head>', '<link rel="stylesheet" href="/api/theme.css"></head>')
    .replace(/<main\b[^]*<\/main>/, () => main);
}

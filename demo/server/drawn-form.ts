// Draws a schema document on the server and receives its posts: /demo/server-drawn.html?form=NAME&script=off
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import { Form, type FormOptions } from 'limone-forms/form';
import { csrfToken, schemaFromJSON } from 'limone-forms/schema';
import { handlePost, renderForm } from 'limone-forms/server';
import { drawnPage } from './drawn-page.js';
import { printable } from './printable.js';

const files = import.meta.glob<object>(['./order.json', '../examples/*/*.json'], { eager: true, import: 'default' });

/** The order form, and each schema document that stands beside an example of the gallery. */
const documents = new Map(Object.entries(files).map(([path, document]) => [basename(path, '.json'), document]));

function formFor(document: object, query: URLSearchParams, token: string): Form {
  const schema = schemaFromJSON(document);
  schema.add(csrfToken({ name: 'csrf_token' }));
  const options: FormOptions = {
    action: `?${query}`,
    buttons: ['submit', 'cancel'],
    locale: /^[a-z]{2,3}(-\w{2,4})?$/.exec(query.get('lang') ?? '')?.[0],
    ...(query.get('wording') === 'plain' && { wording: 'plain' as const }),
  };
  return new Form(schema.bind({ csrfToken: token }), options);
}

/** `shell` is the HTML of the page, whose `<main>` is replaced. */
export async function respond(request: IncomingMessage, shell: string): Promise<Response> {
  const query = new URL(request.url!, 'http://127.0.0.1').searchParams;
  const name = query.get('form') ?? 'order';
  const document = documents.get(name);
  if (!document)
    return new Response(`There is no such form. Try ${[...documents.keys()].join(', ')}.`, { status: 404 });

  const token = /(?:^|; )demo-csrf=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? randomUUID();
  const form = formFor(document, query, token);
  const outcome = request.method === 'POST' ? await handlePost(form, request) : undefined;
  let saved: unknown;
  if (outcome?.status === 'valid') saved = await printable({ ...(outcome.appstruct as object), csrf_token: undefined });
  if (outcome?.status === 'valid' || outcome?.status === 'skipped') form.reset();

  const page = { query, name, names: [...documents.keys()], status: outcome?.status, saved };
  return new Response(drawnPage(shell, { ...page, form: await renderForm(form) }), {
    status: outcome?.status === 'invalid' ? outcome.statusCode : 200,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'set-cookie': `demo-csrf=${token}; HttpOnly; SameSite=Lax`,
    },
  });
}

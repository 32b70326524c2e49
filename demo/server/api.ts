// The demo's endpoints, from `Request` to `Response`, as they would be in Hono, Deno or a worker.
import { Form, type FormSettings, type FormSource, ValidationFailure } from 'limone-forms/form';
import { schemaFromJSON } from 'limone-forms/schema';
import { themeCss } from '../../.config/theme.js';
import application from '../examples/8-real-forms/application.json';
import { keepAttachment, saveInvoice, searchCustomers } from './invoice.js';
import { escapeHtml, printable } from './printable.js';
import { applicationSchema, signUpSchema } from './schemas.js';

const TAKEN = ['admin', 'root', 'limone'];
const isFree = (username: string): boolean => !TAKEN.includes(username.toLowerCase());

const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const codes = letters.flatMap((first) => letters.map((second) => first + second));
const REGIONS = [...new Set(codes.flatMap((code) => (code === 'ZZ' ? [] : (regions.of(code) ?? []))))].sort();

/** JSON for `ajax`, and a page that shows the same JSON for a native post. */
function reply(request: Request, status: number, body: object): Response {
  if (!request.headers.get('accept')?.includes('text/html')) return Response.json(body, { status });
  const title = status === 200 ? 'The server accepted the form' : 'The server refused the form';
  const json = escapeHtml(JSON.stringify(body, null, 2));
  const page = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>${title}</title>
<main><h1>${title}</h1><pre>${json}</pre><p>Use the Back button to return to the demo.</p></main></html>`;
  return new Response(page, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
}

async function validate(request: Request, schema: FormSource, settings?: FormSettings): Promise<Response> {
  const controls = await request.formData().catch(() => undefined);
  if (!controls) return reply(request, 400, { errors: { '': 'The request holds no form data' } });
  try {
    const appstruct = await new Form(schema, settings).validateAsync(controls);
    return reply(request, 200, { appstruct: await printable(appstruct) });
  } catch (error) {
    if (error instanceof ValidationFailure) return reply(request, 422, { errors: error.errors });
    throw error;
  }
}

function autocomplete(term: string): string[] {
  const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const wanted = plain(term.trim());
  const isLater = (name: string): number => +!plain(name).startsWith(wanted);
  return REGIONS.filter((name) => plain(name).includes(wanted))
    .sort((a, b) => isLater(a) - isLater(b))
    .slice(0, 20);
}

type Handler = (request: Request, query: URLSearchParams) => Response | Promise<Response>;

const routes = new Map<string, [method: string, Handler]>([
  ['validate', ['POST', (request) => validate(request, signUpSchema(isFree))]],
  ['upload', ['POST', (request) => validate(request, applicationSchema)]],
  ['application', ['POST', (request) => validate(request, schemaFromJSON(application), { wording: 'plain' })]],
  ['autocomplete', ['GET', (_, query) => Response.json(autocomplete(query.get('term') ?? ''))]],
  ['customers', ['GET', (_, query) => searchCustomers(query)]],
  ['invoice', ['POST', saveInvoice]],
  ['invoice/files', ['POST', keepAttachment]],
  ['theme.css', ['GET', () => new Response(themeCss(), { headers: { 'content-type': 'text/css; charset=utf-8' } })]],
  ['username', ['GET', (_, query) => Response.json({ available: isFree(query.get('name') ?? '') })]],
]);

export async function handle(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const [method, handler] = routes.get(pathname.replace(/^\/api\//, '')) ?? [];
  if (!handler) return new Response('There is no such endpoint.', { status: 404 });
  if (request.method !== method) return new Response(`Use ${method}.`, { status: 405, headers: { allow: method! } });
  return handler(request, searchParams);
}

// The endpoints of the gallery's invoice. The page and the server read the same document.
import { Form } from 'limone-forms/form';
import { Invalid, schemaFromJSON } from 'limone-forms/schema';
import { handlePost, handleUpload } from 'limone-forms/server';
import invoice from '../examples/8-real-forms/invoice.json';
import { printable } from './printable.js';

const NAMES = [
  'Alder',
  'Birch',
  'Cedar',
  'Elm',
  'Fern',
  'Hazel',
  'Acme',
  'Linden',
  'Maple',
  'Olive',
  'Rowan',
  'Willow',
];
const TRADES = ['Bakery', 'Books', 'Cycles', 'Hotels', 'Printing', 'Tools'];
const CUSTOMERS = NAMES.flatMap((name) => TRADES.map((trade) => `${name} ${trade}`))
  .map((label, pos) => ({ value: `c_${pos + 1}`, label }))
  .sort((a, b) => a.label.localeCompare(b.label));
const PAGE_SIZE = 20;

const schema = schemaFromJSON(invoice);

// A combobox with a source accepts whatever is posted, so the server has the last word.
schema.get('details')!.get('customer')!.asyncValidator = async (node, id) => {
  if (!CUSTOMERS.some(({ value }) => value === id)) throw new Invalid(node, 'Choose a customer from the list');
};

export function searchCustomers(query: URLSearchParams): Response {
  const values = query.getAll('value');
  if (values.length) return Response.json(CUSTOMERS.filter(({ value }) => values.includes(value)));
  const term = query.get('term')?.toLowerCase() ?? '';
  const found = CUSTOMERS.filter(({ label }) => label.toLowerCase().includes(term));
  const end = (Number(query.get('page')) || 1) * PAGE_SIZE;
  return Response.json({ results: found.slice(end - PAGE_SIZE, end), more: found.length > end });
}

export async function keepAttachment(request: Request): Promise<Response> {
  return Response.json(await handleUpload(new Form(schema, { wording: 'plain' }), request));
}

/** A real server would store the invoice. This one sends it back. */
export async function saveInvoice(request: Request): Promise<Response> {
  const form = new Form(schema, { wording: 'plain' });
  const outcome = await handlePost(form, request);
  if (outcome.status === 'valid') return Response.json({ appstruct: await printable(outcome.appstruct) });
  return Response.json({ errors: form.errors }, { status: outcome.status === 'invalid' ? outcome.statusCode : 422 });
}

import { Ajv } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { Form } from 'limone-forms/form';
import type { SchemaNode } from 'limone-forms/schema';
import { readDraft, writeDraft } from '../../../src/form/drafts/draft-format.js';
import { Draft } from '../../../src/form/drafts/draft.js';
import { Snapshot } from '../../../src/form/tree/change/snapshot.js';

const options = {
  strict: false,
  ownProperties: true,
  multipleOfPrecision: 9,
  logger: false,
  addUsedSchema: false,
} as const;

export const ajvs = {
  '07': addFormats(new Ajv(options)),
  '2019': addFormats(new Ajv2019(options)),
  '2020': addFormats(new Ajv2020(options)),
};

// RFC 3986 allows a colon in the first segment only after a scheme, and Ajv lets any pass.
for (const ajv of Object.values(ajvs)) {
  const lax = ajv.formats['uri-reference'] as RegExp;
  ajv.addFormat('uri-reference', (text) => lax.test(text) && !/^(?![a-z][a-z\d+.-]*:)[^/?#]*:/i.test(text));
}

/** An equivalent schema. In a list of lists, Ajv lets an empty one pass `contains` if the one before it did. */
export const forAjv = (schema: object): object =>
  JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.contains ? { ...part, minItems: Math.max(part.minItems ?? 0, 1) } : part,
  );

/** Dotted path to message, and `{}` for a valid value. */
export const errorsOf = (node: SchemaNode, value: unknown) => node.safeDeserialize(value).error?.asdict() ?? {};

/** The names of the fields that a group shows. */
export const shownIn = (group: { members: readonly { shown: boolean; name: string }[] }) =>
  group.members.filter(({ shown }) => shown).map(({ name }) => name);

/** A form's controls as a browser posts them, with `\r\n` for each line end. */
export const asBrowserPosts = (form: Form) =>
  new URLSearchParams(form.controls().map((pair) => pair.map((text) => `${text}`.replace(/\r\n?|\n/g, '\r\n'))));

/** `other`, with the draft of `form` restored into it. */
export function restored<F extends Form>(form: Form, other: F): F {
  const entry = new Draft(form).take();
  if (entry) new Draft(other).restore(readDraft(writeDraft(entry))!);
  return other;
}

/** The form as a successful save leaves it. */
export function saved<F extends Form>(form: F): F {
  new Snapshot(form).commit();
  return form;
}

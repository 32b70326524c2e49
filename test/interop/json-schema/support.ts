import { Ajv } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { SchemaNode } from 'limone-forms/schema';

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

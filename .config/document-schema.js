// The JSON Schema of schema documents, made from the tables that the reader itself uses.

/** @typedef {Readonly<Record<string, string>>} Shape */
/** @typedef {Record<string, unknown>} Json */

/** @type {Record<string, string>} */
const descriptions = {
  name: 'The key of the value. Children of a mapping or a variant need one.',
  title: 'The label. By default it is made from the name.',
  description: 'Help text beside the field, or the text of a note.',
  default: 'What a form starts with.',
  missing: 'The result for a blank field, which makes it optional. {"$":"drop"} leaves the key out.',
  missingMsg: 'Replaces "Required".',
  validators: 'Checks that must all pass.',
  warnings: 'Checks whose messages show beside the field, and do not block.',
  asyncValidator: 'A check that the application names with registerAsyncValidator.',
  when: 'While this does not hold, the field is hidden, unchecked and left out.',
  compute: 'An expression that gives the value, such as "quantity * price".',
  computeDefault: 'An expression that gives the value until a person enters their own.',
  requiredWhen: 'While this holds, a blank is an error.',
  readonlyWhen: 'While this holds, a person cannot change the value.',
  widget: 'How a form shows the field.',
  meta: "The application's own data.",
  children: 'The fields, in order.',
  tag: 'The name of the field that chooses the branch.',
  chooser: 'Options of the field that chooses the branch.',
  ref: 'The name of one of the definitions.',
};

const ref = (/** @type {string} */ name) => ({ $ref: `#/definitions/${name}` });
const listOf = (/** @type {unknown} */ items) => ({ type: 'array', items });

/** @type {Record<string, Json>} */
const structured = {
  children: listOf(ref('child')),
  validators: listOf(ref('validator')),
  warnings: listOf(ref('validator')),
  title: { allOf: [ref('text')] },
  description: { allOf: [ref('text')] },
  labels: listOf(ref('text')),
  asyncValidator: { type: 'object', required: ['type'], properties: { type: { type: 'string' } } },
  when: ref('condition'),
  requiredWhen: ref('condition'),
  readonlyWhen: ref('condition'),
  widget: ref('widget'),
  chooser: ref('chooser'),
  missing: { examples: [{ $: 'drop' }, null] },
  unknown: { enum: ['ignore', 'raise', 'preserve'] },
  syntax: { enum: ['javascript', 'python'] },
};

/** @param {Shape} shape */
function propertiesOf(shape) {
  return Object.fromEntries(
    Object.entries(shape).map(([name, given]) => [
      name,
      { description: descriptions[name], ...(structured[name] ?? typeOf(given)) },
    ]),
  );
}

/**
 * An object whose `type` decides which other keys it may have.
 * @param {[name: string, shape: Shape][]} entries
 * @param {Shape} shared
 * @param {string[]} [allowed] Further keys, which are described elsewhere.
 */
function byType(entries, shared, allowed = []) {
  const common = Object.fromEntries([...Object.keys(shared), ...allowed, 'type'].map((name) => [name, true]));
  return {
    type: 'object',
    required: ['type'],
    properties: { ...propertiesOf(shared), type: { enum: entries.map(([name]) => name) } },
    allOf: entries.map(([name, shape]) => {
      const required = Object.keys(shape).filter((key) => shape[key]?.endsWith('!'));
      return {
        if: { required: ['type'], properties: { type: { const: name } } },
        then: {
          ...(required.length && { required }),
          properties: { ...common, ...propertiesOf(shape) },
          additionalProperties: false,
        },
      };
    }),
  };
}

/**
 * The options of a widget class and those that it extends, less `templates`, which is code.
 * @param {{ optionNames?: readonly string[] } | null} widgetClass
 * @returns {Shape}
 */
function optionsOf(widgetClass) {
  if (!widgetClass) return {};
  const names = (widgetClass.optionNames ?? []).filter((name) => name !== 'templates');
  return { ...optionsOf(Object.getPrototypeOf(widgetClass)), ...Object.fromEntries(names.map((name) => [name, ''])) };
}

/**
 * Editors offer names in the file's order, so the names that it has keep their places, and new ones go last.
 * @param {Record<string, { options?: Shape | undefined }>} table
 * @param {string[]} order
 * @returns {[string, Shape][]}
 */
function shapesOf(table, order) {
  const names = new Set([...order.filter((name) => name in table), ...Object.keys(table)]);
  return [...names].map((name) => [name, table[name]?.options ?? {}]);
}

/** @param {string} given One value of a shape. */
function typeOf(given) {
  if (!given) return {};
  if (given === 'array of strings') return listOf({ type: 'string' });
  const kinds = given.replace('!', '').split('|');
  return { type: kinds.length > 1 ? kinds : kinds[0] };
}

const text = {
  type: ['string', 'object'],
  required: ['markdown'],
  properties: { markdown: { description: 'Text with links, emphasis, code and lists.', type: 'string' } },
  additionalProperties: false,
};

const rule = {
  type: 'object',
  properties: {
    field: { description: 'A name or a dotted path.', type: ['string', 'array'], items: { type: 'string' } },
    equals: {},
    in: { type: 'array' },
    includes: {},
    not: ref('rule'),
    all: listOf(ref('rule')),
    any: listOf(ref('rule')),
  },
  additionalProperties: false,
  minProperties: 1,
  if: { required: ['field'] },
  then: { maxProperties: 2, propertyNames: { enum: ['field', 'equals', 'in', 'includes'] } },
  else: { maxProperties: 1, propertyNames: { enum: ['not', 'all', 'any'] } },
};

/**
 * In draft-07, which editors know best.
 * @param {typeof import('../src/interop/document/tables.js')} tables
 * @param {Iterable<[string, { optionNames: readonly string[] }]>} widgetClasses
 * @param {{ definitions: Record<'node' | 'validator', { properties: { type: { enum: string[] } } }> }} previous
 *   The file as it is, for the order of its names.
 * @returns {Json}
 */
export function documentSchema({ types, validators, NODE, CHOOSER, LAZY }, widgetClasses, previous) {
  const typeShapes = shapesOf({ ...types, lazy: { options: LAZY } }, previous.definitions.node.properties.type.enum);
  const validatorShapes = shapesOf(validators, previous.definitions.validator.properties.type.enum);
  /** @type {[string, Shape][]} */
  const widgets = [...widgetClasses].map(([name, widgetClass]) => [name, optionsOf(widgetClass)]);
  widgets
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .push(['default', Object.assign({}, ...widgets.map(([, shape]) => shape))]);
  const top = {
    $schema: { type: 'string' },
    version: { const: 1 },
    definitions: {
      description: 'The nodes that "lazy" ones stand for.',
      type: 'object',
      additionalProperties: ref('child'),
    },
  };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Written by "npm run document-schema".',
    title: 'limone-forms schema document, version 1',
    type: 'object',
    properties: top,
    allOf: [ref('node')],
    definitions: {
      node: byType(typeShapes, { ...NODE, ...CHOOSER }, Object.keys(top)),
      child: { type: 'object', allOf: [ref('node')], propertyNames: { not: { enum: Object.keys(top) } } },
      chooser: { type: 'object', properties: propertiesOf(CHOOSER), additionalProperties: false },
      validator: byType(validatorShapes, {}),
      widget: { if: { type: 'string' }, then: { enum: widgets.map(([name]) => name) }, else: byType(widgets, {}) },
      rule,
      text,
      condition: { if: { type: 'string' }, then: { minLength: 1 }, else: ref('rule') },
    },
  };
  return JSON.parse(JSON.stringify(schema));
}

// Ajv converts its input in place, where the others make a new value.
import Ajv from 'ajv';

const text = { type: 'string', minLength: 1 };
const integer = (maximum) => ({ type: 'integer', minimum: 0, maximum });
const array = (items) => ({ type: 'array', items });
const object = (properties, optional) => ({
  type: 'object',
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
  additionalProperties: false,
});

const validate = new Ajv({ allErrors: true, coerceTypes: true, removeAdditional: true }).compile(
  object(
    {
      name: text,
      age: integer(200),
      friends: array({ type: 'array', items: [integer(9999), text], minItems: 2, additionalItems: false }),
      phones: array(object({ location: { enum: ['home', 'work'] }, number: text })),
    },
    { nickname: { type: 'string' } },
  ),
);

export const parse = (input) => (validate(input) ? input : validate.errors);
export const value = (result) => result;
export const messages = (errors) =>
  errors.map(({ instancePath, message }) => [instancePath.slice(1).replaceAll('/', '.'), message]);

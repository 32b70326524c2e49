// Schemas in the manners of those in use: written by hand, made by Pydantic, and kept in an OpenAPI document.

export const settings = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $id: 'https://example.com/service.schema.json',
  title: 'Service',
  description: 'How the service runs.',
  type: 'object',
  required: ['name', 'port'],
  additionalProperties: false,
  definitions: { port: { type: 'integer', minimum: 1, maximum: 65535 } },
  properties: {
    $schema: { type: 'string' },
    name: { type: 'string', pattern: '^[a-z][a-z0-9\\-]*$', description: 'Lower case, digits and dashes.' },
    port: { allOf: [{ $ref: '#/definitions/port' }], default: 8080 },
    'log-level': { enum: ['debug', 'info', 'error'], default: 'info' },
    sampleRate: { type: 'number', minimum: 0, maximum: 1, multipleOf: 0.05 },
    regions: { type: 'array', uniqueItems: true, items: { enum: ['eu', 'us', 'ap'] } },
    command: { oneOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' }, minItems: 1 }] },
    window: {
      type: 'array',
      items: [
        { type: 'integer', title: 'From' },
        { type: 'integer', title: 'To' },
      ],
      minItems: 2,
      additionalItems: false,
    },
    env: {
      title: 'Environment',
      type: 'object',
      propertyNames: { pattern: '^[A-Z_]+$' },
      additionalProperties: { type: 'string' },
    },
    tls: { title: 'Use TLS', type: 'boolean' },
    certificate: { type: 'string' },
  },
  if: { properties: { tls: { const: true } }, required: ['tls'] },
  then: { required: ['certificate'] },
};

export const order = {
  $schema: 'https://json-schema.org/draft/2019-09/schema',
  type: 'object',
  properties: {
    id: { type: 'string', readOnly: true, default: 'A-17' },
    email: { type: 'string', format: 'email' },
    delivery: { type: ['string', 'null'], format: 'date' },
    country: {
      oneOf: [
        { const: 'US', title: 'United States' },
        { const: 'NL', title: 'Netherlands' },
      ],
    },
    coupon: { type: 'string' },
    payment: {
      oneOf: [
        {
          title: 'Card',
          type: 'object',
          properties: { number: { type: 'string', pattern: '^\\d{16}$' } },
          required: ['number'],
        },
        { title: 'Transfer', type: 'object', properties: { iban: { type: 'string' } }, required: ['iban'] },
      ],
    },
  },
  required: ['email', 'delivery', 'country', 'payment'],
  if: { properties: { country: { const: 'US' } }, required: ['country'] },
  then: { properties: { zip: { type: 'string', pattern: '^\\d{5}$' } }, required: ['zip'] },
  else: { properties: { postcode: { type: 'string' } } },
  dependentSchemas: { coupon: { properties: { source: { enum: ['mail', 'friend'] } }, required: ['source'] } },
  unevaluatedProperties: false,
};

export const pydantic = {
  $defs: {
    Address: {
      properties: {
        city: { title: 'City', type: 'string' },
        floor: { anyOf: [{ type: 'integer' }, { type: 'null' }], default: null, title: 'Floor' },
      },
      required: ['city'],
      title: 'Address',
      type: 'object',
    },
    Role: { enum: ['admin', 'member'], title: 'Role', type: 'string' },
    Person: {
      properties: {
        full_name: { minLength: 1, title: 'Full Name', type: 'string' },
        role: { $ref: '#/$defs/Role', default: 'member' },
        joined: { anyOf: [{ format: 'date-time', type: 'string' }, { type: 'null' }], default: null, title: 'Joined' },
        salary: { anyOf: [{ minimum: 0, type: 'number' }, { type: 'string' }], title: 'Salary' },
        home: { anyOf: [{ $ref: '#/$defs/Address' }, { type: 'null' }], default: null },
        deputy: { anyOf: [{ $ref: '#/$defs/Person' }, { type: 'null' }], default: null },
        reports: { default: [], items: { $ref: '#/$defs/Person' }, title: 'Reports', type: 'array' },
        extra: { additionalProperties: true, title: 'Extra', type: 'object' },
      },
      required: ['full_name'],
      title: 'Person',
      type: 'object',
    },
  },
  $ref: '#/$defs/Person',
};

export const openapi = {
  openapi: '3.0.3',
  info: { title: 'Fleet', version: '1' },
  paths: {},
  components: {
    schemas: {
      Base: {
        type: 'object',
        required: ['id', 'kind', 'plate'],
        properties: {
          id: { type: 'integer', format: 'int64', readOnly: true },
          kind: { type: 'string' },
          plate: { type: 'string', example: 'AB-12', xml: { attribute: true } },
          note: { type: 'string', nullable: true, maxLength: 2000 },
        },
      },
      Car: {
        allOf: [
          { $ref: '#/components/schemas/Base' },
          { required: ['seats'], properties: { seats: { type: 'integer', format: 'int32' } } },
        ],
      },
      Truck: {
        allOf: [
          { $ref: '#/components/schemas/Base' },
          { properties: { load: { type: 'number', format: 'double', minimum: 0, exclusiveMinimum: true } } },
        ],
      },
      Vehicle: {
        oneOf: [{ $ref: '#/components/schemas/Car' }, { $ref: '#/components/schemas/Truck' }],
        discriminator: {
          propertyName: 'kind',
          mapping: { car: '#/components/schemas/Car', truck: '#/components/schemas/Truck' },
        },
      },
    },
  },
};

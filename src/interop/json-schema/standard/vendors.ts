import type { Data } from '../../../schema/values/data.js';
import type { ForeignFormat } from './types.js';

// Left to itself, each library throws for whatever JSON Schema cannot say. These options have it go on, and name the
// values that have fields of their own.

type Formats = Readonly<Record<string, ForeignFormat | undefined>>;

const marked = (json: Data, format: ForeignFormat | undefined): Data =>
  format ? { ...json, type: 'string', format } : json;

interface ZodContext {
  zodSchema: { _zod: { def: { type: string; format?: string; local?: boolean; precision?: number | null } } };
  jsonSchema: Data;
}

const OF_ZOD: Formats = { date: 'Date', file: 'File', bigint: 'BigInt' };

function zodFormat({
  type,
  format,
  local,
  precision,
}: ZodContext['zodSchema']['_zod']['def']): ForeignFormat | undefined {
  if (format === 'time' && (precision ?? -1) <= 0) return precision === 0 ? 'LocalTimeWithSeconds' : 'LocalTime';
  return format === 'datetime' && local && (precision ?? -1) < 0 ? 'LocalDateTime' : OF_ZOD[type];
}

const OF_VALIBOT: Formats = {
  date: 'Date',
  file: 'File',
  blob: 'File',
  bigint: 'BigInt',
  iso_time: 'LocalTime',
  iso_time_second: 'LocalTimeWithSeconds',
  iso_date_time: 'LocalDateTime',
};

interface ValibotContext {
  valibotSchema: { type: string };
  valibotAction: { type: string };
  jsonSchema: Data;
}

interface ArkContext {
  base: Data;
  proto?: unknown;
  domain?: string;
}

export const libraryOptions: Readonly<Record<string, Data | undefined>> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: ZodContext): void {
      Object.assign(jsonSchema, marked({}, zodFormat(zodSchema._zod.def)));
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema, jsonSchema }: ValibotContext) =>
      marked(jsonSchema, OF_VALIBOT[valibotSchema.type]),
    overrideAction: ({ valibotAction, jsonSchema }: ValibotContext) =>
      marked(jsonSchema, OF_VALIBOT[valibotAction.type]),
  },
  arktype: {
    fallback: {
      date: ({ base }: ArkContext) => marked(base, 'Date'),
      proto: ({ base, proto }: ArkContext) => marked(base, proto === File || proto === Blob ? 'File' : undefined),
      domain: ({ base, domain }: ArkContext) => marked(base, domain === 'bigint' ? 'BigInt' : undefined),
      default: ({ base }: ArkContext) => base,
    },
  },
};

const CURES: Readonly<Record<string, string | undefined>> = {
  zod: 'Install zod 4.2 or later, and import from "zod" and not from "zod/mini" or "zod/v3".',
  valibot: 'Install @valibot/to-json-schema, and pass toStandardJsonSchema(schema).',
  arktype: 'Install the latest arktype.',
};

/** What to do about a schema that offers no JSON Schema. */
export const cureFor = (vendor = ''): string =>
  CURES[vendor] ?? 'Install Zod 4.2 or later, ArkType, or Valibot with @valibot/to-json-schema.';

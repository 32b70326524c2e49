import { checkRules } from '../../../schema/rules/check-rules.js';
import { type Data, put } from '../../../schema/values/data.js';
import { isDeferred } from '../../../schema/binding/deferred.js';
import { limits } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { conditionIn, isComputed } from '../../../schema/rules/language.js';
import { markdownOf } from '../../../schema/text/node-texts.js';
import { isAbsent, required as noMissing } from '../../../schema/values/sentinels.js';
import { VariantType } from '../../../schema/types/containers/variant.js';
import { specsOf } from '../../../schema/validators/combine.js';
import { type Define, exportSchema } from './export-schema.js';
import { below, JSONSchemaError, type JSONValue, report, type ReportOptions, type Schema } from '../model.js';
import { jsonOf, type Skip, typeKeywords, validatorKeywords } from './to-keywords.js';
import { conditionKeywords } from './to-tests.js';

/** Adds keywords to a schema: beside its own where none clashes, else under `allOf`. */
function include(schema: Data, keywords: Data): void {
  if (schema.minLength === 1 && (keywords.minLength as number) > 0) delete schema.minLength;
  if (Object.keys(keywords).some((key) => key in schema)) ((schema.allOf ??= []) as Data[]).push(keywords);
  else Object.assign(schema, keywords);
}

/** Whether a node's value is worked out, whatever the JSON holds for it. */
const isResult = (node: SchemaNode): boolean => isComputed(node) && node.compute !== undefined;

class Writer {
  readonly #refs = new Map<object, string>();
  readonly #pending = new Map<string, () => unknown>();
  #count = 0;

  constructor(private readonly options: ReportOptions) {}

  readonly #define: Define = (target, name, write) => {
    if (!this.#refs.has(target)) {
      let key = name.replace(/[^\w.-]/g, '_');
      while (this.#pending.has(key)) key += this.#refs.size;
      this.#pending.set(key, write);
      this.#refs.set(target, `#/$defs/${key}`);
    }
    return this.#refs.get(target)!;
  };

  document(root: SchemaNode): Data {
    const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', ...this.#node(root, '#') };
    const $defs: Data = {};
    // The loop also reaches the definitions that it comes upon itself.
    for (const [name, write] of this.#pending) put($defs, name, write());
    return this.#pending.size ? { ...schema, $defs } : schema;
  }

  #skipAt(pointer: string): Skip {
    return (what) => report(this.options, pointer, `${what} cannot be written as JSON Schema.`);
  }

  #node(node: SchemaNode, pointer: string): Data {
    if (++this.#count > limits.nodes) throw new JSONSchemaError(pointer, `the limit "nodes" is ${limits.nodes}.`);
    const source = specsOf(node.validator).find(({ type }) => type === 'jsonSchema')?.schemas as Schema[] | undefined;
    if (source) {
      const own = (node.validator as unknown as { spec: { validators: unknown[] } }).spec.validators;
      if (node.asyncValidator || own?.some((part) => !specsOf(part).length))
        this.#skipAt(pointer)('a validator that is code');
      return exportSchema(
        source.length === 1 ? source[0]! : { allOf: source.length ? source : undefined },
        this.#define,
      );
    }
    let schema = this.#constraints(node, pointer);
    if (node.missing === null || (node.missing === noMissing && !node.required))
      schema = { anyOf: [schema, { type: 'null' }] };
    const { title, description, default: initial, widget } = node;
    const markdownDescription = markdownOf(node, 'description')?.markdown;
    const { readonly } = ((widget as { options?: Data } | undefined)?.options ?? widget ?? {}) as Data;
    return {
      ...(title && { title }),
      ...(description && { description }),
      ...(markdownDescription && { markdownDescription }),
      ...schema,
      ...(!isAbsent(initial) && !isDeferred(initial) && { default: jsonOf(node, initial) }),
      ...((readonly === true || isResult(node)) && { readOnly: true }),
    };
  }

  #constraints(node: SchemaNode, pointer: string): Data {
    const skip = this.#skipAt(pointer);
    const target = node.lazy?.();
    const schema: Data = target ? { $ref: this.#reference(target) } : this.#structure(node, pointer);
    const isOwn = (key: 'validator' | 'asyncValidator' | 'preparer'): boolean =>
      !!node[key] && node[key] !== target?.[key];
    if (isOwn('validator') && isResult(node)) skip('the validator of a computed value');
    else if (isOwn('validator'))
      for (const keywords of validatorKeywords(node.validator, node, skip)) include(schema, keywords);
    if (isOwn('asyncValidator')) skip('an async validator');
    if (isOwn('preparer') || node.overridesDeserialize) skip('code that changes the value');
    return schema;
  }

  #reference(target: SchemaNode): string {
    const ref: string = this.#define(target, target.name || 'node', () => this.#constraints(target, ref));
    return ref;
  }

  #structure(node: SchemaNode, pointer: string): Data {
    const { typ, children } = node;
    if (typ.repeats) return { type: 'array', items: this.#node(children[0]!, below(pointer, 'items')) };
    if (typ.positional) {
      const prefixItems = children.map((child, pos) => this.#node(child, below(below(pointer, 'prefixItems'), pos)));
      return {
        type: 'array',
        ...(children.length && { prefixItems }),
        minItems: children.length,
        maxItems: children.length,
      };
    }
    if (typ.positional === undefined) return typeKeywords(node, this.#skipAt(pointer));
    const isClosed = (typ.options as Data).unknown === 'raise';
    if (!(typ instanceof VariantType)) return this.#object(node, pointer, isClosed);

    const { tag, branches } = typ.options;
    const oneOf = [...branches].map(([name, branch], pos) => {
      const at = below(below(pointer, 'oneOf'), pos);
      const { properties, required = [], ...rest } = this.#object(branch, at, isClosed, node);
      const schema: Data = {
        title: branch.title,
        ...rest,
        properties: { [tag]: { const: name }, ...(properties as Data) },
        required: [tag, ...(required as string[])],
      };
      if (branch.validator || branch.asyncValidator) this.#skipAt(at)('the validator of a branch');
      return schema;
    });
    return { type: 'object', oneOf };
  }

  /** What a child's `requiredWhen` and `readonlyWhen` say. Only the first bears on what is valid, and so is reported. */
  #demands(child: SchemaNode, around: SchemaNode, pointer: string, shown: Data | undefined): Data[] {
    const { name } = child;
    const filled = { properties: { [name]: { not: { enum: [null, '', []] } } }, required: [name] };
    const demands = { requiredWhen: filled, readonlyWhen: { properties: { [name]: { readOnly: true } } } };
    return (['requiredWhen', 'readonlyWhen'] as const).flatMap((option) => {
      const condition = conditionIn(child, option);
      if (!condition) return [];
      const test = !isComputed(child) && conditionKeywords(condition, around);
      if (!test && option === 'requiredWhen') this.#skipAt(pointer)('this requiredWhen');
      return test ? [{ if: shown ? { allOf: [shown, test] } : test, then: demands[option] }] : [];
    });
  }

  /** Rules look their fields up in `around`, which for a branch is its variant. */
  #object(node: SchemaNode, pointer: string, isClosed: boolean, around = node): Data {
    const properties: Data = {};
    const required: string[] = [];
    const allOf: Data[] = [];
    for (const child of node) {
      const { name, when, typ } = child;
      if (typ.isNote) continue;
      const at = below(below(pointer, 'properties'), name);
      const schema = this.#node(child, at);
      const test = when && conditionKeywords(when, around);
      const isRequired = child.required && !isComputed(child);
      if (when && !test) this.#skipAt(at)('this condition');
      if (test) {
        allOf.push({ if: test, then: { properties: { [name]: schema }, ...(isRequired && { required: [name] }) } });
        // A hidden field is not looked at, and is no unknown key either.
        if (isClosed) put(properties, name, true);
      } else {
        put(properties, name, schema);
        if (isRequired && !when) required.push(name);
      }
      if (test || !when) allOf.push(...this.#demands(child, around, at, test || undefined));
    }
    return {
      type: 'object',
      properties,
      ...(required.length && { required }),
      ...(isClosed && { additionalProperties: false }),
      ...(allOf.length && { allOf }),
    };
  }
}

/** Describes, in draft 2020-12, the JSON that a schema's `deserialize` takes: numbers as numbers, dates as ISO text. */
export function toJSONSchema(node: SchemaNode, options: ReportOptions = {}): { [keyword: string]: JSONValue } {
  checkRules(node);
  return new Writer(options).document(node) as never;
}

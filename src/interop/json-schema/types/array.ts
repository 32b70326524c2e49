import type { SchemaNode } from '../../../schema/node/node.js';
import type { Scope } from '../../../schema/read/scope.js';
import { SequenceType } from '../../../schema/types/containers/sequence.js';
import { nil } from '../../../schema/values/sentinels.js';
import { originOf, sourceOf, withOrigin } from '../keep/origin.js';
import { dropHarmful } from '../keep/spare.js';
import type { KeptField } from '../keeper.js';
import { forJSON } from './json-type.js';

export class JSONArrayType extends forJSON(SequenceType) {
  /** `isScaffold` is for the rows of an object's other properties, or of a tuple's other members. */
  constructor(readonly isScaffold = false) {
    super();
  }

  override fits(json: unknown): boolean {
    return Array.isArray(json);
  }

  override isLenient(json: unknown): boolean {
    return !!originOf(json);
  }

  override toCstruct(node: SchemaNode, json: unknown): unknown {
    return withOrigin(super.toCstruct(node, json), { source: json === node.default ? nil : json });
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const json = super.fromCstruct(node, cstruct, scope, pos);
    const origin = originOf(cstruct);
    if (!origin || !Array.isArray(json)) return json;
    withOrigin(json, origin);
    if (!origin.exact) dropHarmful(json, (value) => this.issuesIn(value));
    return json;
  }

  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    return Array.isArray(entered)
      ? withOrigin(entered, { source: sourceOf(initial), isCollected: true, exact })
      : entered;
  }
}

import type { Field } from '../../../src/form/tree/field.js';

// By field, because a source may give one value different labels as the fields around it differ.
const known = /* @__PURE__ */ new WeakMap<Field, { source: unknown; labels: Map<string, string> }>();

/** The labels that a field's source has given so far, by their values. All views of the field share them. */
export function knownLabels(field: Field): Map<string, string> {
  const { source } = field.widget.options as { source?: unknown };
  if (!known.has(field) || known.get(field)!.source !== source) known.set(field, { source, labels: new Map() });
  return known.get(field)!.labels;
}

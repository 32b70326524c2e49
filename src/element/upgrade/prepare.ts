import { received } from '../../../widgets/file-upload/known-entries.js';
import { serializeFor } from '../../form/exact/serialize.js';
import { type Places, putChanges, setupIn } from '../../form/handover/changes.js';
import type { Handover } from '../../form/handover/format.js';
import { mapJSONParts } from '../../form/handover/loaded-json.js';
import { outlineFault, outlineOf } from '../../form/handover/outline.js';
import { LoadedJSON, unpack } from '../../form/handover/pack.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { keeperOf } from '../../interop/json-schema/keeper.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { FileData } from '../../schema/types/file-data.js';
import { isSame } from '../../schema/values/same.js';
import { nil } from '../../schema/values/sentinels.js';
import { replacedNames } from '../../view/templates.js';
import type { FormViewElement } from '../form/form-view-element.js';
import type { SourceLoader } from '../form/sources.js';
import type { ValueController } from '../form/value-controller.js';
import type { Templates } from '../../form/widget/widget.js';

// Makes the element's form the one that the server drew.

/** What the element lends to its takeover. */
export interface Parts {
  /** The element that the live form is drawn into. */
  root: HTMLElement;
  source: SourceLoader;
  value: ValueController;
}

export type Host = FormViewElement & { schema: unknown; templates: Templates | undefined };

/** Sets and returns the node of a JSON Schema that has come with the HTML, unless the application has set a schema. */
export async function provideSchema(host: Host, source: SourceLoader, { jsonSchema }: Handover): Promise<unknown> {
  const isWanted = (): boolean => !source.kind && !host.form;
  if (!jsonSchema || !isWanted()) return undefined;
  const { fromJSONSchema } = await import('../../interop/json-schema/from-json-schema.js');
  if (!isWanted()) return undefined;
  // The server has been told of whatever is unsupported.
  return (host.schema = fromJSONSchema(jsonSchema.schema, { ...jsonSchema.options, onUnsupported() {} }));
}

const warned = /* @__PURE__ */ new WeakSet<Element>();

/** Loads Bootstrap's templates if the server has used them. Returns whether the page has all that the server had. */
export async function provideTemplates(host: Host, { templates }: Handover): Promise<boolean> {
  if (!templates) return true;
  const lacking = (names: string[]): string[] => {
    const known = host.form ? replacedNames(host.form) : [];
    return names.filter((name) => !known.includes(name));
  };
  if (lacking(templates.bootstrap).length) {
    const { bootstrapTemplates } = await import('../../../templates/bootstrap/index.js');
    const added = lacking(templates.bootstrap).map((name) => [name, bootstrapTemplates[name]]);
    host.templates = { ...Object.fromEntries(added), ...host.form?.options.templates };
  }
  const own = lacking(templates.own);
  if (own.length && !warned.has(host)) {
    warned.add(host);
    const names = own.map((name) => `"${name}"`).join(', ');
    console.warn(`<schema-form> stays as the server drew it until the page has its own templates too: ${names}.`);
  }
  return !own.length;
}

function startFor(form: Form, packed: unknown): unknown {
  const serialize = (node: SchemaNode, part: unknown): unknown => {
    if (!(part instanceof LoadedJSON)) return part;
    return form.options.exact ? keeperOf(node)!.serializeExactly(node, part.json) : node.serialize(part.json);
  };
  return mapJSONParts(form.node, unpack(packed), serialize);
}

function demandSameFields(host: Host, { outline }: Handover): void {
  const fault = outline && outlineFault(outlineOf(host.form.node), outline);
  if (fault) throw new Error(`The page's schema is not the server's: ${fault}.`);
}

/** The files that the server has kept from an earlier post have come with their names and sizes. */
function adoptKeptFiles({ widget, pstruct }: Field): void {
  const entries = widget.multipart ? ([pstruct].flat() as ({ kept?: FileData } | undefined)[]) : [];
  for (const entry of entries) if (entry?.kept) received.set(entry, entry.kept);
}

function showNotices(host: Host, { notices = [] }: Handover): void {
  notices.forEach((notice, pos) => host.setNotice(`server ${pos}`, () => notice));
  const clear = (): void => {
    notices.forEach((_, pos) => host.setNotice(`server ${pos}`));
    host.submits.listeners.delete(clear);
  };
  if (notices.length) host.submits.listeners.add(clear);
}

/**
 * Loads what the server had loaded, unless the application has given a value, and then puts in what was posted. A copy
 * of a form that was taken over has no server's HTML, and gets what was entered as any copy does.
 */
export function putState(host: Host, { source, value }: Parts, handover: Handover, hasMarkup: boolean): Places {
  const { form } = host;
  const { start, settings, changes } = handover;
  demandSameFields(host, handover);
  if (settings) form.configure({ ...settings, ...form.options });
  const errors = form.errors;
  const hasOwnValue = value.isGiven || (!source.kind && !isSame(form.initial, serializeFor(form, nil)));
  if (!hasOwnValue && start === undefined)
    throw new Error('Its value holds an object that cannot be written as JSON, so the page has to set `value`.');
  if (!hasOwnValue) value.startFrom(startFor(form, start));
  const places = putChanges(form, hasMarkup ? changes : setupIn(changes));
  form.walk(adoptKeptFiles);
  if (Object.keys(errors).length) form.setErrors({ ...form.errors, ...errors });
  if (hasMarkup) showNotices(host, handover);
  return places;
}

import { bootstrapTemplates } from '../../../templates/bootstrap/index.js';
import { isFileData, uidOf } from '../../../widgets/file-upload/loaded-files.js';
import { FileUploadWidget } from '../../../widgets/file-upload/widget.js';
import { type Carrier, takeChanges } from '../../form/handover/changes.js';
import { type Entered, type Handover, HANDOVER_VERSION } from '../../form/handover/format.js';
import { mapJSONParts } from '../../form/handover/loaded-json.js';
import { outlineOf } from '../../form/handover/outline.js';
import { LoadedJSON, pack } from '../../form/handover/pack.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { isSecret } from '../../form/tree/secret.js';
import { originOf } from '../../interop/json-schema/keep/origin.js';
import { Verbatim } from '../../interop/json-schema/keep/verbatim.js';
import { findTemplate, replacedNames } from '../../view/templates.js';
import { nextPageOf } from '../post/next-page.js';
import { idOf } from '../render/ids.js';
import { documentFor, jsonSchemaFor, widgetForPage } from './schema.js';
import { Secrets } from './secrets.js';

/** `undefined` if what is to be written holds code. */
function unlessCode<T>(write: () => T): T | undefined {
  try {
    return write();
  } catch {
    return undefined;
  }
}

function asLoaded(_node: unknown, cstruct: unknown): unknown {
  if (cstruct instanceof Verbatim) return new LoadedJSON(cstruct.json);
  const origin = originOf(cstruct);
  return origin ? new LoadedJSON(origin.source) : cstruct;
}

/** A page knows a file that the server keeps by its uid, and is told its name and size. */
function keptFiles(field: Field, widget: FileUploadWidget): unknown {
  const entries = widget.entries(field.pstruct).flatMap((entry): object[] => {
    const { file: _, ...data } = widget.fileOf(field, entry) ?? {};
    if (entry.uid) return [{ uid: entry.uid, kept: isFileData(data) ? data : undefined }];
    // One that is not kept gets the uid that the HTML has for it. Unless it was loaded, it has to be chosen again.
    return isFileData(data) ? [{ uid: uidOf(data) }] : [];
  });
  return field.node.typ.repeats ? entries : (entries[0] ?? {});
}

function enteredForPage(field: Field, entered: Entered): Entered | undefined {
  const { widget } = field;
  if (isSecret(field)) return undefined;
  if (widget instanceof FileUploadWidget) return { pstruct: keptFiles(field, widget) };
  // The page shows this time in another zone than it was typed in.
  const isShownOtherwise = (widget.options as { viewerZone?: boolean }).viewerZone && !entered.problem;
  return isShownOtherwise ? { pstruct: entered.pstruct } : entered;
}

function templatesOf(form: Form): Handover['templates'] {
  const names = replacedNames(form).filter((name) => !name.startsWith('noscript/'));
  const isBootstrap = (name: string): boolean => findTemplate(name, form) === bootstrapTemplates[name];
  return names.length
    ? { bootstrap: names.filter(isBootstrap), own: names.filter((name) => !isBootstrap(name)) }
    : undefined;
}

/** What the element needs to take a form over, and the text of the schema's document if that travels. */
export function handoverOf(form: Form, sendsSchema: boolean): { handover: Handover; document: string | undefined } {
  const { translate, debounce, autofocus } = form.options;
  const { notices } = nextPageOf(form);
  const secrets = new Secrets(form);
  let isCode = !!translate;
  const carrier: Carrier = {
    heldBack: secrets.heldBack,
    entered: enteredForPage,
    widget(widget) {
      const description = unlessCode(() => widgetForPage(widget));
      isCode ||= !description;
      return description;
    },
  };
  const changes = takeChanges(form, carrier);
  const mayTravel = sendsSchema && !isCode && !secrets.areInSchema;
  const jsonSchema = mayTravel ? unlessCode(() => jsonSchemaFor(form)) : undefined;
  const document = mayTravel && !jsonSchema ? unlessCode(() => documentFor(form)) : undefined;
  const handover: Handover = {
    version: HANDOVER_VERSION,
    id: idOf(form),
    start: unlessCode(() => pack(secrets.takeOutOf(mapJSONParts(form.node, form.initial, asLoaded)))),
    changes,
    jsonSchema,
    outline: jsonSchema || document ? undefined : outlineOf(form.node),
    templates: templatesOf(form),
    settings: debounce !== undefined || autofocus ? { debounce, autofocus } : undefined,
    notices: notices.length ? notices.map(({ kind, text }) => ({ kind, text })) : undefined,
  };
  return { handover, document };
}

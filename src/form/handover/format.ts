import type { FromJSONSchemaOptions } from '../../interop/json-schema/model.js';
import type { WidgetLike } from '../../schema/node/options.js';
import type { TypedText } from '../tree/field-state.js';
import type { FormSettings } from '../tree/form.js';

// What a server that has drawn a form tells the element which takes it over. It is no stored format: the server and the
// page run the same release, and a page that meets another version leaves the form as the server drew it.

export const HANDOVER_VERSION = 1;

/** What a person has put into one field. */
export interface Entered {
  pstruct?: unknown;
  typed?: TypedText;
  problem?: string;
}

/** How one field differs from what loading the form's starting point makes of it. */
export interface FieldChanges {
  /** The widget that was set for it. */
  widget?: WidgetLike;
  /** The server has loaded a secret into this field, or into the same field of another row, and keeps it to itself. */
  isHeldBack?: true;
  entered?: Entered;
  isAbsent?: boolean;
  /** For each row its position when it was loaded, or -1 for a new one. */
  origins?: number[];
  errors?: string[];
  /** For a sequence: the changes to the pattern of its rows. */
  pattern?: FieldChanges;
  /** By their positions. */
  members?: Record<number, FieldChanges>;
}

export interface Handover {
  version: number;
  /** The id of the form in the HTML. That of a field is its parent's, a hyphen and its position. */
  id: string;
  /** The loaded cstruct, as `pack` writes it. It is lacking if it holds something that cannot be written. */
  start?: unknown;
  changes?: FieldChanges;
  /** The source of a schema that was made by `fromJSONSchema`. A schema document has a script of its own. */
  jsonSchema?: { schema: unknown; options: FromJSONSchemaOptions };
  /** Where no schema travels: the `outlineOf` the one that the application has to set. */
  outline?: string[];
  /** The names of the templates that stood in for built-in ones: Bootstrap's, and the application's own. */
  templates?: { bootstrap: string[]; own: string[] };
  /** Those that have no attribute. */
  settings?: FormSettings;
  notices?: { kind: 'info' | 'error'; text: string }[];
}

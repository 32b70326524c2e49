import { nothing } from 'lit';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { TagAttributes } from '../html/tags.js';

/** What stands first in the `<form>`. */
export function leadingMarkup(_form: Form): unknown {
  return nothing;
}

/** May change the attributes of a button. `field` is being drawn, and `row` is its last `data-sf-row`. */
export function adaptButton(_attributes: TagAttributes, _field: Field, _row: number | undefined): void {}

/** May change the attributes of a control of the field that is being drawn. */
export function adaptControl(_attributes: TagAttributes, _field: Field): void {}

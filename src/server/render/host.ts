import type { Form } from '../../form/tree/form.js';
import { writeAttributes } from '../html/tags.js';

/** The `<schema-form>` around what was drawn. */
export function writeHost(form: Form, drawn: string): string {
  const attributes = writeAttributes({ lang: form.options.locale });
  return `<schema-form${attributes}><div class="sf-root" data-sf-server>${drawn}</div></schema-form>`;
}

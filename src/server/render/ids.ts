import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';

/** Different for each `formid`, and with no `-` of its own, so that no field of one form has the id of another's. */
function formIdOf({ options: { formid = 'deform' } }: Form): string {
  return `sf-${formid.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

function stepTo(field: Field, parent: Field): string {
  const isPattern = parent.node.typ.repeats && parent.children[0] === field;
  return isPattern ? '-row' : `-${field.pos}`;
}

/** The id that a field has in the HTML of a server. It follows from the field's place, and so is the same each time. */
export function idOf(field: Field): string {
  const { parent } = field;
  return parent ? idOf(parent) + stepTo(field, parent) : formIdOf(field.form);
}

/** Has `field.id` give those ids while `draw` runs. */
export function withServerIds<T>(form: Form, draw: () => T): T {
  const known = new Map<Field, string>();
  const before = form.idSource;
  // Templates ask for the id of one field several times in a row.
  let last: { field: Field; id: string } | undefined;
  const idInPage = (field: Field): string => {
    const { parent } = field;
    let id = known.get(field);
    if (id === undefined) {
      id = parent ? idInPage(parent) + stepTo(field, parent) : formIdOf(form);
      if (field.widget.holds !== 'value') known.set(field, id);
    }
    return id;
  };
  form.idSource = (field) => (last?.field === field ? last : (last = { field, id: idInPage(field) })).id;
  try {
    return draw();
  } finally {
    form.idSource = before;
  }
}

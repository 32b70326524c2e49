import type { Field } from '../../src/form/tree/field.js';
import { isSame } from '../../src/schema/values/same.js';
import { partsOf, Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import { Invalid } from '../../src/schema/read/invalid.js';
import { isAbsent, nil } from '../../src/schema/values/sentinels.js';
import { isTemporal } from '../../src/schema/node/is-temporal.js';

/** The controls hold ISO text, whatever `format` the field's type has. */
export function toISO({ node: { typ } }: Field, cstruct: unknown): string {
  const text = isAbsent(cstruct) ? '' : String(cstruct);
  return text && isTemporal(typ) ? typ.cstructToISO(text) : text;
}

function fromISO({ node: { typ } }: Field, iso: string): string {
  return isTemporal(typ) ? typ.isoToCstruct(iso) : iso;
}

/** The browser's own date control. The pstruct is `{ date }`. */
export class DateInputWidget<O extends WidgetOptions = WidgetOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-date-input';
  override readonly template: string = 'dateInput';
  /** The keys of the pstruct, which are the types of the controls too. */
  readonly parts: readonly string[] = ['date'];

  override serialize(field: Field, cstruct: unknown): unknown {
    return { [this.parts[0]!]: toISO(field, cstruct) };
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const parts = partsOf(field, pstruct, this.parts);
    if (parts instanceof Invalid) return parts;
    const text = parts[0]!.trim();
    return text ? this.unlessUntouched(field, pstruct, text) : nil;
  }

  /** The cstruct for ISO text. An untouched value stays as it was loaded, with what the controls do not show. */
  protected unlessUntouched(field: Field, pstruct: unknown, iso: string): unknown {
    return isSame(this.serialize(field, field.initial), { ...(pstruct as object) })
      ? field.initial
      : fromISO(field, iso);
  }
}

export default DateInputWidget;

import type { Field } from '../../src/form/tree/field.js';
import { partsOf } from '../../src/form/widget/widget.js';
import { type Message, message } from '../../src/i18n/message.js';
import { isRecord } from '../../src/schema/values/data.js';
import { failure, Invalid } from '../../src/schema/read/invalid.js';
import { visibleText } from '../text-input/invisible.js';
import { type TextInputOptions, TextInputWidget } from '../text-input/widget.js';

export interface CheckedInputOptions extends TextInputOptions {
  /** Whether spaces at either end are removed; `false` by default, as in Deform. */
  strip?: boolean;
  /** The placeholder of the first box. */
  subject?: string;
  /** The label of the second box; by default "Confirm" and the title. */
  confirmSubject?: string;
  /** Replaces the message for boxes that differ, which shows once both have been left. */
  mismatchMessage?: string;
}

/** Two boxes that must agree. The pstruct is `{ NAME, 'NAME-confirm' }`. */
export class CheckedInputWidget<O extends CheckedInputOptions = CheckedInputOptions> extends TextInputWidget<O> {
  static override readonly optionNames: readonly string[] = ['subject', 'confirmSubject', 'mismatchMessage'];
  override readonly tag: string = 'sf-checked-input';
  override readonly template: string = 'checkedInput';
  protected readonly mismatch: Message = message('Fields did not match');

  /** @internal */
  protected override get strips(): boolean {
    return !!this.options.strip;
  }

  /** The keys of the pstruct. */
  partNames({ controlName }: Field): [string, string] {
    return [controlName, `${controlName}-confirm`];
  }

  /** The cstruct of boxes that disagree is their pstruct, so that loading it again confirms nothing. */
  override serialize(field: Field, cstruct: unknown): unknown {
    const text = (name: string): unknown => super.serialize(field, isRecord(cstruct) ? cstruct[name] : cstruct);
    return Object.fromEntries(this.partNames(field).map((name) => [name, text(name)]));
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    const parts = partsOf(field, pstruct, this.partNames(field));
    if (parts instanceof Invalid) return parts;
    const [text, again] = parts.map((part) => visibleText(field, part, this.strips));
    return text === again
      ? this.checkMask(field, text)
      : failure(field.node, this.options.mismatchMessage ?? this.mismatch);
  }
}

export default CheckedInputWidget;

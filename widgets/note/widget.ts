import type { Control } from '../../src/form/wire/peppercorn.js';
import { Widget } from '../../src/form/widget/widget.js';
import type { SchemaNode } from '../../src/schema/node/node.js';

/** Shows a `note`. It has no control, and posts nothing. */
export class NoteWidget extends Widget {
  static override readonly optionNames: readonly string[] = [];
  override readonly tag: string = 'sf-note';
  override readonly template: string = 'note';

  override verify({ typ }: SchemaNode): void {
    if (!typ.isNote) throw new TypeError('it shows only a note, since it has no control for a value.');
  }

  override receive(): string {
    return '';
  }

  override controls(): Control[] {
    return [];
  }
}

export default NoteWidget;

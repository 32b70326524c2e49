import { isSame } from '../../../schema/values/same.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { keepsLoaded } from '../../exact/presence.js';
import type { Widget } from '../../widget/widget.js';
import { collect } from '../collect.js';
import { ownState } from '../dirty.js';
import type { Field } from '../field.js';
import { change } from './change.js';

interface Sent {
  cstruct: unknown;
  state: unknown;
  widget: Widget;
  loads: number;
  path: string;
}

/** What a form held when it was sent. A person may go on working before it is known whether that was saved. */
export class Snapshot {
  readonly #sent = new Map<Field, Sent>();

  constructor(private readonly form: Field) {
    this.#note(form, collect(form, { raw: true, withheld: ({ initial }) => initial }), '');
  }

  #note(field: Field, given: unknown, path: string): void {
    const { node, widget, loads, members } = field;
    const cstruct = isAbsent(given) && !(given === null && keepsLoaded(field)) ? nil : given;
    this.#sent.set(field, { cstruct, state: ownState(field), widget, loads, path });
    const parts = members.length ? node.cstructChildren(cstruct) : [];
    for (const member of members) {
      const step = node.typ.positional ? member.pos : member.name;
      if (member.shown) this.#note(member, parts[member.pos], field.parent ? `${path}.${step}` : `${step}`);
    }
  }

  /** The fields that were sent, by their dotted paths of that time. One that has been changed or hidden is `null`. */
  fieldsByPath(): Map<string, Field | null> {
    const entries = [...this.#sent].map(([field, sent]): [string, Field | null] => {
      const isAsSent = field.widget.holds !== 'value' || isSame(this.#stateFor(field, sent), ownState(field));
      return [sent.path, field.visible && isAsSent ? field : null];
    });
    return new Map(entries);
  }

  /** Makes what was sent the starting point, and leaves on show what is. A field that was loaded since keeps its own. */
  commit(): void {
    change(this.form, 'save', (writer) => {
      for (const [field, sent] of this.#sent) {
        if (field.loads === sent.loads)
          writer.set(field, { initial: sent.cstruct, start: this.#stateFor(field, sent) });
      }
    });
  }

  /** What was sent, as the field's present widget would hold it. */
  #stateFor(field: Field, sent: Sent): unknown {
    const { widget } = field;
    if (widget === sent.widget || (widget.holds !== 'value' && widget.holds === sent.widget.holds)) return sent.state;
    if (isSame(field.cstruct, sent.cstruct)) return ownState(field);
    return widget.holds === 'value' ? widget.serialize(field, sent.cstruct) : null;
  }
}

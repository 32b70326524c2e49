import { membersAsTaken, type Places } from '../../form/handover/changes.js';
import type { Field } from '../../form/tree/field.js';
import { elementOf } from '../page/focus.js';

/** The attributes that say what an element is for. They are the same with and without a script. */
const ROLES = ['control', 'button', 'action', 'presence', 'remove', 'summary'].map((role) => `data-sf-${role}`);

/** Tells apart the elements of one field. Those of one kind are told apart by their order. */
function kindOf(element: Element): string {
  const role = ROLES.find((name) => element.hasAttribute(name));
  if (role) return `${role}=${element.getAttribute(role)}`;
  if (element.matches('[type=hidden]')) return 'hidden';
  return element.localName === 'button' ? 'button' : `${element.localName} ${element.getAttribute('name')}`;
}

/** The elements of that kind in a field's tag, or outside all fields, without those of the fields inside. */
function ofKind(scope: Element, like: Element): Element[] {
  const kind = kindOf(like);
  const owner = scope.matches('.sf-field') ? scope : scope.closest('.sf-field');
  const role = ROLES.find((name) => like.hasAttribute(name));
  const candidates = scope.querySelectorAll(role ? `[${role}]` : like.localName);
  return [...candidates].filter((one) => kindOf(one) === kind && one.closest('.sf-field') === owner);
}

/** The form that a server drew, and what in the live form stands for each of its parts. */
export class ServerMarkup {
  /** The tag of each field that was drawn. */
  readonly fields = new Map<Element, Field>();

  constructor(
    readonly root: HTMLElement,
    readonly liveRoot: HTMLElement,
  ) {}

  /** The custom elements that those fields need. */
  get tags(): Set<string> {
    const shown = [...this.fields.values()].filter(({ visible }) => visible);
    return new Set(shown.map(({ widget }) => widget.tag));
  }

  /** Finds the field of each tag by its id, which says its position at each level. */
  match(form: Field, formId: string, places: Places): void {
    this.fields.clear();
    for (const tag of this.root.querySelectorAll<HTMLElement>('[data-sf-field]')) {
      let field: Field | undefined = form;
      for (const pos of tag.dataset.sfField!.slice(formId.length).split('-').slice(1))
        field &&= membersAsTaken(field, places)[+pos];
      if (field) this.fields.set(tag, field);
    }
  }

  fieldOf(element: Element): Field | undefined {
    return this.fields.get(element.closest('[data-sf-field]')!);
  }

  /** The element of the live form that stands for one of the server's, if there is one. */
  counterpartOf(element: Element): HTMLElement | undefined {
    const tag = element.closest('[data-sf-field]');
    const field = this.fieldOf(element);
    const live = tag ? field && elementOf.get(field) : this.liveRoot;
    if (!live?.isConnected) return undefined;
    if (tag === element) return live;
    return ofKind(live, element)[ofKind(tag ?? this.root, element).indexOf(element)] as HTMLElement | undefined;
  }
}

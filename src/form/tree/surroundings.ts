import type { Spot } from '../../schema/expressions/spot.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { findNode } from '../../schema/node/search.js';
import { isShown, valuesOf } from '../../schema/read/read.js';
import { CircularCondition } from '../../schema/read/looking.js';
import { type Run, Scope } from '../../schema/read/scope.js';
import { Chain } from '../../schema/rules/chain.js';
import { conditionIn, isComputed, language } from '../../schema/rules/language.js';
import type { Values } from '../../schema/validators/validator.js';
import type { Mark } from './change/causes.js';
import { collect } from './collect.js';
import { conditionOf, noteReading } from './dependencies.js';
import type { Field } from './field.js';
import { ancestry, memberOf } from './paths.js';

// The schema layer evaluates conditions against cstructs. Here it gets ones that read a field only when asked, and note
// who asked, so that a change wakes just the fields that depend on it.

function contains(outer: Field, inner: Field | undefined): boolean {
  return !!inner && (inner === outer || contains(outer, inner.parent));
}

/** Whether an optional group is there at all depends on the whole of it, so it is read whole from outside. */
const isReadByParts = ({ node }: Field): boolean => node.required && !node.typ.opaque;

const isOpenGroup = ({ widget, absent, node }: Field): boolean =>
  widget.holds === 'members' && !absent && node.typ.positional === false;

/** The key under which a live cstruct gives its field. */
const CONTAINER = Symbol('container');

function liveCstruct(container: Field, asker: Field): object {
  const read = (step: string | symbol): unknown => {
    if (step === CONTAINER) return container;
    const member = typeof step === 'string' ? memberOf(container, step) : undefined;
    if (!member) return undefined;
    if (isOpenGroup(member) && (isReadByParts(member) || contains(member, asker))) return liveCstruct(member, asker);
    noteReading(asker, member);
    return collect(member);
  };
  return new Proxy({}, { get: (_, step) => read(step), getOwnPropertyDescriptor: () => ({ configurable: true }) });
}

const readByRows = /* @__PURE__ */ new WeakMap<Field, { value: unknown; mark: Mark }>();

/** Takes from other fields whether they are shown, so that a chain of conditions is followed once and not by each link. */
class LiveScope extends Scope {
  constructor(
    private readonly asker: Field,
    ...place: ConstructorParameters<typeof Scope>
  ) {
    super(...place);
  }

  override enter(node: SchemaNode, cstruct: object, pos: number): Scope {
    const isLive = (cstruct as { [CONTAINER]?: Field })[CONTAINER];
    return isLive ? new LiveScope(this.asker, this.run, this, node, cstruct, pos) : super.enter(node, cstruct, pos);
  }

  override knowsShown(node: SchemaNode, pos: number): boolean | undefined {
    const member = this.fieldOf(node, pos);
    if (!member?.attached || this.undecided) return undefined;
    // From outside such a group, the member would read all of it, the asker included.
    const whole = ancestry(this.asker.parent).find(
      (group) => group.parent && isOpenGroup(group) && !isReadByParts(group),
    );
    if (whole && !contains(whole, member.parent)) return undefined;
    noteReading(this.asker, conditionOf(member));
    return member.shown;
  }

  /** Rows share what they read outside themselves, or a post of many rows and one long value would take their product. */
  override share(node: SchemaNode, pos: number, read: () => unknown): unknown {
    const member = this.fieldOf(node, pos);
    const row = ancestry(this.asker).find(({ parent }) => parent?.node.typ.repeats);
    if (!member || !row || contains(row, member) || isOpenGroup(member)) return read();
    const known = readByRows.get(member);
    if (known && !known.mark.sawChange && !known.mark.saw('save')) {
      noteReading(this.asker, member);
      return known.value;
    }
    const value = read();
    // What conditions inside the member read has to be noted for each asker.
    const standsAlone =
      !(value instanceof Scope) && !findNode(node, (inner) => inner !== node && (inner.when ?? isComputed(inner)));
    if (standsAlone) readByRows.set(member, { value, mark: member.form.mark() });
    return value;
  }

  override spot(): Spot | undefined {
    const container = (this.cstruct as { [CONTAINER]: Field })[CONTAINER];
    return container.form.calculations?.spotOf(container, this.asker);
  }

  private fieldOf(node: SchemaNode, pos: number): Field | undefined {
    const { children } = (this.cstruct as { [CONTAINER]: Field })[CONTAINER];
    return children[pos]?.node === node ? children[pos] : children.find((child) => child.node === node);
  }
}

/** The scope in which a field is read. */
export function scopeAround(field: Field, run: Run, asker = field): Scope {
  const { parent } = field;
  return parent
    ? scopeAround(parent, run, asker).enter(parent.node, liveCstruct(parent, asker), parent.pos)
    : new LiveScope(asker, run);
}

export function valuesAround(field: Field): Values {
  return valuesOf(scopeAround(field, 'peek'), true);
}

/** Whether a field's `requiredWhen` holds. The field is drawn again when a value that this reads changes. */
export function isRequiredNow(field: Field): boolean {
  const condition = conditionIn(field.node, 'requiredWhen');
  return !!condition && field.attached && language().holds(condition, field.node, scopeAround(field, 'peek'));
}

const conditions = /* @__PURE__ */ new Chain();

/** Evaluates a field's condition, and has the field remember the answer. */
export function meetsCondition(field: Field): boolean {
  if (field.evaluating)
    throw new CircularCondition(`The condition of "${field.path.join('.')}" is circular: it depends on itself.`);
  const compute = (): boolean => isShown(field.node, scopeAround(field, 'peek'));
  const end = (shown?: unknown): void => {
    field.evaluating = false;
    field.shownCache = shown as boolean | undefined;
  };
  field.evaluating = true;
  if (field.attached) {
    conditions.take({ compute, keep: end, abandon: end });
    return field.shownCache!;
  }
  // No change wakes a field that is out of the form, so it must not remember.
  try {
    return compute();
  } finally {
    end();
  }
}

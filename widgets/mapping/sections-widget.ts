import type { WidgetOptions } from '../../src/form/widget/widget.js';
import type { SchemaNode } from '../../src/schema/node/node.js';
import { suggest } from '../../src/schema/values/suggest.js';
import { MappingWidget } from './widget.js';

/** Children that share a tab or a step. */
export interface FieldGroup {
  title: string;
  /** The children's names, in the order in which they are shown. */
  fields: readonly string[];
}

export interface SectionsOptions extends WidgetOptions {
  /**
   * Puts several children in one tab or step, each group as `{ title, fields }`. A child that no group names comes
   * after them, in a section of its own.
   */
  groups?: readonly FieldGroup[];
}

/** Refuses an option that is not a list of the names of a node's children, each at most once. */
export function verifyNames(node: SchemaNode, option: string, given: unknown): void {
  if (!Array.isArray(given)) throw new TypeError(`${option} must be a list of names.`);
  const names = node.children.map(({ name }) => name);
  given.forEach((name, index) => {
    if (!names.includes(name)) throw new TypeError(`${option} names no field "${name}". ${suggest(`${name}`, names)}`);
    if (given.indexOf(name) < index) throw new TypeError(`${option} names "${name}" twice.`);
  });
}

/** What tabs and wizards share: they show one section of a mapping at a time. */
export abstract class SectionsWidget extends MappingWidget<SectionsOptions> {
  static override readonly optionNames: readonly string[] = ['groups'];
  override readonly showsInnerErrors = true;

  override verify(node: SchemaNode): void {
    const { groups = [] } = this.options;
    if (!Array.isArray(groups) || !groups.every((group) => group?.title && Array.isArray(group.fields)))
      throw new TypeError('groups must be a list of { title, fields }.');
    verifyNames(
      node,
      'groups',
      groups.flatMap(({ fields }) => fields),
    );
  }
}

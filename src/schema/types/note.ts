import { build } from '../node/build.js';
import type { TypeEntries } from '../node/document-entry.js';
import type { Built } from '../node/infer.js';
import type { SchemaNode } from '../node/node.js';
import type { NodeOptions } from '../node/options.js';
import type { Scope } from '../read/scope.js';
import type { Markdown } from '../text/markdown.js';
import { type Drop, drop } from '../values/sentinels.js';
import { SchemaType } from './type.js';

/** The type of a `note`. It reads nothing, and is left out of every value. */
export class NoteType extends SchemaType<Drop> {
  override readonly isNote = true;
  override widget = 'note';

  override serialize(): Drop {
    return drop;
  }

  override read(node: SchemaNode, _cstruct: unknown, scope: Scope): Drop {
    if (scope.node?.typ.positional) throw new TypeError(`The note "${node.name}" must be the child of a mapping.`);
    return drop;
  }
}

/** What a note takes. Its `title` is a heading, and by default it has none. */
export type NoteOptions = Pick<NodeOptions, 'name' | 'title' | 'when' | 'widget' | 'insertBefore' | 'meta'>;

/** Text that stands between the fields of a mapping. It holds no data, and so is in no appstruct and no post. */
export function note<const O extends NoteOptions>(text: string | Markdown, options?: O): Built<Drop, O> {
  return build(NoteType, { ...options, title: options?.title ?? '', description: text, missing: drop });
}

export const inDocuments: TypeEntries = {
  note: { Type: NoteType, options: {}, family: 'other', presets: { title: '', missing: drop } },
};

import { builtInDefault } from '../../form/widget/built-in-default.js';
import { nameOfFile, tagOfFile } from '../../form/widget/folders.js';
import type { Omissions } from '../../form/widget/registry.js';
import type { SchemaType } from '../../schema/types/type.js';
import { isAvailable } from './define.js';

/** For `limone-forms/lean`, which knows the built-in widgets only by the paths of their files. */
export function omissionsAmong(paths: readonly string[]): Omissions {
  const byName = new Map(paths.map((path) => [nameOfFile(path), path]));
  const byTag = new Map(paths.map((path) => [tagOfFile(path), path]));
  // Where there is no page, a widget needs no element.
  const lacking = (tag: string): string | undefined =>
    typeof document === 'undefined' || isAvailable(tag) ? undefined : byTag.get(tag);

  return {
    defaultOf: (Type) => (Object.hasOwn(Type, 'defaultWidget') ? builtInDefault(Type as typeof SchemaType) : undefined),
    refuse(widget) {
      const path = typeof widget === 'string' ? byName.get(widget) : lacking(widget.tag);
      if (!path) return;
      const entry = `limone-forms/lean/${path.split('/').at(-2)}`;
      throw new TypeError(`"${nameOfFile(path)}" has not been imported. Add: import '${entry}';`);
    },
  };
}

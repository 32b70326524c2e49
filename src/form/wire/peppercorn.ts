/** One name and value of a post. */
export type Control = readonly [name: string, value: string | Blob];

/** `FormData`, `URLSearchParams`, or any other pairs in the order of the page. */
export type Controls = Iterable<readonly [string, unknown] | readonly unknown[]>;

export type GroupKind = 'mapping' | 'sequence' | 'rename' | 'ignore';

/** Puts the markers of a group around controls. */
export function group(name: string, kind: GroupKind, controls: readonly Control[]): Control[] {
  return [['__start__', `${name}:${kind}`], ...controls, ['__end__', `${name}:${kind}`]];
}

import type { Markup } from './view.js';

/** By the text of a frame, then of its content. */
const fused = /* @__PURE__ */ new WeakMap<object, WeakMap<object, TemplateStringsArray | undefined>>();

/** A lone `<input>`, or a `<div>` with no tag inside it, is parsed the same wherever it stands. */
const SIMPLE = /^(<input [^<]*>|<div [^<]*><\/div>)$/;

function join(outer: readonly string[], inner: readonly string[], at: number): TemplateStringsArray | undefined {
  if (!SIMPLE.test(inner.join())) return undefined;
  const strings = [
    ...outer.slice(0, at),
    ...(outer[at] + inner.join('\0') + outer[at + 1]).split('\0'),
    ...outer.slice(at + 2),
  ];
  return Object.assign(strings, { raw: strings });
}

/**
 * Makes one template of a frame and simple content, which Lit clones and inserts in one go. Only the static text of
 * the two is joined, and values stay values.
 */
export function fuse(frame: Markup, content: unknown): Markup {
  const inner = content as Partial<Markup> | undefined;
  if (inner?.['_$litType$'] !== frame['_$litType$']) return frame;
  const at = frame.values.indexOf(content);
  const known = fused.get(frame.strings) ?? fused.set(frame.strings, new WeakMap()).get(frame.strings)!;
  if (!known.has(inner.strings!)) known.set(inner.strings!, join(frame.strings, inner.strings!, at));
  const strings = known.get(inner.strings!);
  if (strings) {
    frame.strings = strings;
    frame.values.splice(at, 1, ...inner.values!);
  }
  return frame;
}

import type { Field } from '../../src/form/tree/field.js';
import { isSecret } from '../../src/form/tree/secret.js';
import { textOf } from '../../src/form/widget/widget.js';
import { specsOf } from '../../src/schema/validators/combine.js';

/** What kind of address or code a field holds, by its validator or its control's attributes. */
export function codeKindOf({ node, widget }: Field): string | undefined {
  const { attributes } = widget.options;
  const checked = specsOf(node.validator).find(({ type }) => isCodeKind(type));
  return checked?.type ?? (attributes && [attributes.type, attributes.inputmode].find(isCodeKind));
}

const isCodeKind = (kind: unknown): kind is string => /^(email|url|tel|uuid|luhn)$/.test(`${kind}`);

// `\p{DI}` is what Unicode has drawn as nothing. Beyond ASCII, much of it shapes letters and emoji or sets a direction.
const ONLY_ASCII = /^[\0-\x7f\p{DI}]*$/u;
const INVISIBLE_ENDS = /^[\s\p{DI}]+|(?<![\s\p{DI}])[\s\p{DI}]+$/gu;
const SPACES_AT_ENDS = /^[\s\u200b\u2060]+|(?<![\s\u200b\u2060])[\s\u200b\u2060]+$/g;
const STRAY_IN_CODE = /(?<![^\0-\x7f\p{DI}])\p{DI}|[\p{Bidi_C}\xad\u200b\u2060\ufeff]/gu;

/**
 * A pstruct without the invisible characters that come along with copied text: all of them if there is nothing else,
 * those in an address or code, and with `strip` those at the ends. A secret and what was loaded stay as they are.
 */
export function withoutInvisible(field: Field, pstruct: unknown, strip: boolean): unknown {
  if (typeof pstruct !== 'string' || !/\p{DI}/u.test(pstruct) || isSecret(field)) return pstruct;
  const { initial } = field;
  // A post has other line ends.
  if (typeof initial === 'string' && initial.replace(/\r\n?/g, '\n') === pstruct.replace(/\r\n?/g, '\n'))
    return pstruct;
  if (!pstruct.replace(INVISIBLE_ENDS, '')) return '';
  const text = codeKindOf(field) ? pstruct.replace(STRAY_IN_CODE, '') : pstruct;
  const ends = ONLY_ASCII.test(text) ? INVISIBLE_ENDS : SPACES_AT_ENDS;
  return strip ? text.replace(ends, '') : text;
}

/** `textOf`, for what a person wrote in a box. */
export function visibleText(field: Field, pstruct: unknown, strip = false): ReturnType<typeof textOf> {
  return textOf(field, withoutInvisible(field, pstruct, strip), strip);
}

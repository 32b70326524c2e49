import type { Field } from '../../src/form/tree/field.js';
import { textOf, Widget, type WidgetOptions } from '../../src/form/widget/widget.js';
import { suggest } from '../../src/schema/values/suggest.js';

export const RICH_TEXT_TOOLS = [
  'bold',
  'italic',
  'underline',
  'heading',
  'bullets',
  'numbers',
  'quote',
  'link',
  'clear',
  'undo',
  'redo',
] as const;

/**
 * A button of the rich text toolbar: `bold`, `italic`, `underline`, `heading`, `bullets`, `numbers`, `quote`, `link`,
 * `clear`, `undo` or `redo`.
 */
export type RichTextTool = (typeof RICH_TEXT_TOOLS)[number];

export interface RichTextOptions extends WidgetOptions {
  /** The toolbar's buttons in order, which by default are all of them. It does not restrict what can be pasted. */
  tools?: readonly RichTextTool[];
  /** The least height, in lines; 6 by default. */
  rows?: number;
  /**
   * Cleans the HTML of a post on a server, before the validators run. Without it, a server gets whatever a client sent.
   * The page never calls it.
   */
  sanitize?: (html: string) => string;
}

/** HTML from an editor. Markup that shows nothing is no value. */
export class RichTextWidget extends Widget<RichTextOptions> {
  static override readonly optionNames: readonly string[] = ['tools', 'rows', 'sanitize'];
  override readonly tag: string = 'sf-rich-text';
  override readonly template: string = 'richText';

  constructor(options?: RichTextOptions) {
    super(options);
    const wrong = Array.isArray(options?.tools) && options.tools.find((name) => !RICH_TEXT_TOOLS.includes(name));
    if (wrong) throw new TypeError(`There is no tool "${wrong}". ${suggest(`${wrong}`, RICH_TEXT_TOOLS)}`);
  }

  override receive(_field: Field, pstruct: unknown): unknown {
    const { sanitize } = this.options;
    return sanitize && typeof pstruct === 'string' ? sanitize(pstruct) : pstruct;
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    return textOf(field, this.isBlank(field, pstruct) ? '' : pstruct);
  }

  override isBlank(_field: Field, pstruct: unknown): boolean {
    const unseen =
      /<\/?(p|div|br|span|[biusa]|strong|em|h\d|[uo]l|li|blockquote|pre|code|mark|ins|del|su[bp])\b[^<>]*>|&(nbsp|#160);|[\s\p{DI}]/giu;
    return typeof pstruct === 'string' ? !pstruct.replace(unseen, '') : pstruct === undefined;
  }
}

export default RichTextWidget;

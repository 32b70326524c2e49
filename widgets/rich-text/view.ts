import type { Attributes } from '../../src/form/widget/attributes.js';
import { type Shown, WidgetView } from '../../src/view/widget-view.js';
import {
  type LinkPanel,
  richText,
  richTextLink,
  richTextToolbar,
  type RichTextView,
  type ShownTool,
  viewOnlyRichText,
} from '../../templates/controls/rich-text.js';
import { TOOLS } from './tools.js';
import { RICH_TEXT_TOOLS, type RichTextTool, type RichTextWidget } from './widget.js';

/** What an element, which has an editor, adds to the toolbar. */
interface Toolbar {
  /** The position of the one button that Tab stops at. */
  tabStop: number;
  isOn(name: RichTextTool): boolean;
  run(name: RichTextTool): void;
}

export default class RichTextWidgetView extends WidgetView<RichTextWidget> implements Shown<RichTextView> {
  static override templates = { richText, richTextToolbar, richTextLink, 'readonly/richText': viewOnlyRichText };

  readonly linkPanel: LinkPanel | undefined = undefined;

  /** Sanitizing takes a DOM, so without one the HTML is shown as text. */
  get sanitized(): unknown {
    return this.self.text;
  }

  get tools(): ShownTool[] {
    return this.listTools();
  }

  listTools(toolbar?: Toolbar): ShownTool[] {
    const names = this.widget.options.tools ?? RICH_TEXT_TOOLS;
    return names.map((name, pos) => {
      const { title, icon, toggles } = TOOLS[name];
      return {
        name,
        icon,
        title: this.form.format(title),
        pressed: toggles && !!toolbar?.isOn(name),
        current: pos === Math.min(toolbar?.tabStop ?? 0, names.length - 1),
        run: () => toolbar?.run(name),
      };
    });
  }

  override ownAttributes(): Attributes {
    const { title, locked, disabled } = this.field;
    return {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': title || this.self.t('Value'),
      'aria-readonly': locked && 'true',
      'aria-disabled': disabled && 'true',
      // The value is read from the page, so a browser's translation of it would be saved.
      translate: 'no',
      contenteditable: `${!locked && !disabled}`,
      tabindex: !disabled && 0,
      style: `--_rows:${Number(this.widget.options.rows ?? 6)}`,
    };
  }
}

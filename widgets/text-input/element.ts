import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { type ControlElement, WidgetElement } from '../../src/element/field/widget-element.js';
import { waitFor } from '../../src/element/page/updates.js';
import { message } from '../../src/i18n/message.js';
import { keepCellsApart } from './browser/cells.js';
import { dateKindOf } from './notation.js';
import TextInputWidgetView from './view.js';
import type { TextInputWidget } from './widget.js';

const BEFORE_EDIT = ['beforeinput', 'keydown', 'compositionstart'];
const CELL_EVENTS = ['paste', 'drop'];

let masks: typeof import('./browser/mask-typing.js') | undefined;

async function loadMasks(): Promise<void> {
  masks = await import('./browser/mask-typing.js');
}

export default class TextInputElement<W extends TextInputWidget = TextInputWidget> extends WidgetElement<W> {
  static {
    delegate(this, TextInputWidgetView, ['notation', 'show', 'parse']);
  }

  declare readonly [VIEW]: TextInputWidgetView<W>;
  declare protected parse: TextInputWidgetView['parse'];
  #loadFailed = false;

  protected override read({ value, validity }: ControlElement): void {
    const isBad = !!validity?.badInput;
    if (value === this.text && isBad === (!value && !!this.field.problem)) return;
    const parsed = isBad ? message('Invalid value') : this.parse(value);
    if (typeof parsed === 'string') this.enter(parsed, this.field.node.typ.notation && value);
    else this.enter(value, value, parsed);
  }

  override handleEvent(event: Event): void {
    const { mask } = this.widget.options;
    if (mask && this.editable) masks?.handleMask(event, mask, this.form);
    if (CELL_EVENTS.includes(event.type)) {
      if (this.editable) keepCellsApart(event, this.form);
    } else if (!BEFORE_EDIT.includes(event.type)) super.handleEvent(event);
  }

  override sync(): void {
    if (!this.widget.options.attributes?.type) return;
    const [control] = this.controls;
    if (control && !control.value && (control.validity.badInput || this.field.problem)) this.read(control);
  }

  protected override shouldUpdate(changed: Map<PropertyKey, unknown>): boolean {
    if (!super.shouldUpdate(changed)) return false;
    const { mask } = this.widget.options;
    if (mask) for (const type of [...BEFORE_EDIT, 'compositionend']) this.addEventListener(type, this, true);
    const { notation } = this.field.node.typ;
    if (notation && !dateKindOf(notation)) for (const type of CELL_EVENTS) this.addEventListener(type, this, true);
    if (this.#loadFailed) return true;
    const loading = this[VIEW].load() ?? (mask && !masks ? loadMasks() : undefined);
    if (loading) void waitFor(this.#drawAfter(loading));
    return !loading;
  }

  async #drawAfter(loading: Promise<unknown>): Promise<void> {
    try {
      await loading;
    } catch (error) {
      // Without that code, ISO text and text in the form of the mask still work.
      this.#loadFailed = true;
      reportError(error);
    }
    this.requestUpdate();
  }
}

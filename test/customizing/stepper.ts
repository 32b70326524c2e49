// The custom widget of docs/own-widgets.md.
import { control, html, live, type View, Widget, type WidgetOptions } from 'limone-forms';

interface StepperOptions extends WidgetOptions {
  step?: number;
}

export class StepperWidget extends Widget<StepperOptions> {
  override readonly template = (view: View) => {
    const { step = 1 } = this.options;
    const isOff = !view.editable || view.field.disabled;
    const button = (sign: string, label: string, by: number) =>
      html`<button type="button" class="sf-button" aria-label=${view.t(label)} ?disabled=${isOff}
        @click=${() => view.enter(String((Number(view.text) || 0) + by))}>${sign}</button>`;
    return html`<div class="sf-parts">
      <input class="sf-input" inputmode="numeric" size="4" ${control(view)} .value=${live(view.text)} />
      ${button('−', 'Fewer', -step)} ${button('+', 'More', step)}
    </div>`;
  };
}

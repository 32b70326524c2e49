// A custom widget
// A class with a template. Labels, messages and posting come with the base.
import {
  control,
  html,
  integer,
  live,
  mapping,
  range,
  type View,
  Widget,
} from 'limone-forms';

class StepperWidget extends Widget {
  override readonly template = (view: View) => {
    const step = (by: number) => () =>
      view.enter(`${(Number(view.text) || 0) + by}`);
    return html`<div class="stepper">
      <button type="button" class="sf-button" aria-label="Fewer" @click=${step(-1)}>−</button>
      <input class="sf-input" inputmode="numeric" ${control(view)} .value=${live(view.text)} />
      <button type="button" class="sf-button" aria-label="More" @click=${step(1)}>+</button>
    </div>`;
  };
}

document.querySelector('schema-form')!.schema = mapping({
  seats: integer({
    default: 2,
    validator: range(1, 6),
    widget: new StepperWidget(),
  }),
});

import { expect } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { control, html, live, type View } from 'limone-forms';
import { it } from 'vitest';
import { describeContract } from '../support/contract.js';
import { buttonNamed, mount } from '../support/forms.js';
import { StepperWidget } from './stepper.js';

describeContract('a widget with buttons of its own', {
  node: sf.integer({ widget: new StepperWidget({ step: 5 }) }),
  value: 15,
  shows: '15',
  keys: '10{Tab}{Tab}{Enter}',
});

/** Two controls for one text, with an element of its own for the view-only text. */
class RatioWidget extends sf.Widget {
  override readonly tag = 'x-ratio';
  override readonly frame = 'group';
  override readonly template = (view: View) => {
    const parts = view.field.pstruct as Record<string, string>;
    const box = (part: string) =>
      html`<label>${part} <input class="sf-input" ${control(view, part)} .value=${live(parts[part] ?? '')} /></label>`;
    return [box('width'), box('height')];
  };

  override serialize(_field: sf.Field, cstruct: unknown): unknown {
    const [width = '', height = ''] = typeof cstruct === 'string' ? cstruct.split(':') : [];
    return { width, height };
  }

  override deserialize(field: sf.Field, pstruct: unknown): unknown {
    const parts = sf.partsOf(field, pstruct, ['width', 'height']);
    if (parts instanceof sf.Invalid) return parts;
    if (!parts.some(Boolean)) return sf.nil;
    return parts.every(Boolean) ? parts.join(':') : new sf.Invalid(field.node, 'Give both numbers');
  }
}

customElements.define(
  'x-ratio',
  class extends sf.WidgetElement {
    override get text(): string {
      return Object.values(this.field.pstruct as object).join(' by ');
    }
  },
);

describeContract('a widget of two controls', {
  node: sf.string({ widget: new RatioWidget() }),
  value: '4:3',
  shows: '4 by 3',
  keys: '4{Tab}3',
});

it('is named in a schema document once it is registered', async () => {
  sf.registerWidget('stepper', StepperWidget);
  const children = [{ name: 'seats', type: 'integer', widget: { type: 'stepper', step: 2 } }];
  const form = await mount({ type: 'mapping', children });
  buttonNamed(form, 'More').click();
  expect(form.value).to.eql({ seats: 2 });
});

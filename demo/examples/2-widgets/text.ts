// Text
// Text input, text area and hidden, with any HTML attribute.
import {
  drop,
  HiddenWidget,
  mapping,
  string,
  TextAreaWidget,
  TextInputWidget,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  name: string({
    widget: new TextInputWidget({
      attributes: { autocomplete: 'name', placeholder: 'First and last' },
    }),
  }),
  prefix: string({
    missing: '',
    description: 'Spaces are kept.',
    widget: new TextInputWidget({ strip: false, size: 10 }),
  }),
  colour: string({
    default: '#f2c80f',
    widget: new TextInputWidget({ attributes: { type: 'color' } }),
  }),
  notes: string({ missing: drop, widget: new TextAreaWidget({ rows: 4 }) }),
  source: string({ default: 'gallery', widget: new HiddenWidget() }),
});

// Templates and theme
// Replace a template by name, and set the theme's properties.
import {
  control,
  html,
  length,
  live,
  mapping,
  string,
  type View,
} from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.schema = mapping({
  motto: string({ validator: length({ max: 40 }), widget: 'textArea' }),
});

element.templates = {
  textArea: (view: View) =>
    html`<textarea class="sf-input" ${control(view)} .value=${live(view.text)}></textarea>
      <p class="sf-description">${[...view.text].length} of 40 characters</p>`,
};

element.style.setProperty('--sf-accent', 'light-dark(#0b6e4f, #7fdcb8)');
element.style.setProperty('--sf-radius', '1.2em');

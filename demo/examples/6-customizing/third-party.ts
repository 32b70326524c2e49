// Another library's inputs
// One line makes a Shoelace element the control of a widget.
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import {
  boolean,
  CheckboxWidget,
  elementTemplate,
  mapping,
  string,
  TextInputWidget,
} from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.theme = 'light';
element.schema = mapping({
  name: string({
    widget: new TextInputWidget({ template: elementTemplate('sl-input') }),
  }),
  newsletter: boolean({
    widget: new CheckboxWidget({ template: elementTemplate('sl-switch') }),
  }),
});

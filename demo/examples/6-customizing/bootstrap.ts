// Bootstrap
// The Bootstrap 5 templates. Here a shadow root keeps its stylesheet away from the rest of the page.
import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?url';
import { render } from 'lit';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import {
  boolean,
  email,
  html,
  mapping,
  oneOf,
  sequence,
  string,
} from 'limone-forms';

const schema = mapping({
  email: string({ validator: email(), description: 'We never share it.' }),
  plan: string({ validator: oneOf(['Free', 'Team']) }),
  invitations: sequence(string({ name: 'invitation' })),
  remember: boolean({ title: 'Remember me' }),
});

const host = document.createElement('div');
document.querySelector('schema-form')!.replaceWith(host);
render(
  html`<link rel="stylesheet" href=${bootstrap} />
    <div data-bs-theme="light" class="bg-body text-body p-3 rounded">
      <schema-form .schema=${schema} .templates=${bootstrapTemplates}></schema-form>
    </div>`,
  host.attachShadow({ mode: 'open' }),
);

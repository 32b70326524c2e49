import { show as showPlain } from './plain.js';

export function show(parent) {
  customElements.define(
    'x-card',
    class extends HTMLElement {
      connectedCallback() {
        showPlain(this.attachShadow({ mode: 'open' }));
      }
    },
  );
  parent.append(document.createElement('x-card'));
}

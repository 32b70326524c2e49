import { show as showPlain } from './plain.js';

export async function show(parent) {
  const dialog = parent.appendChild(document.createElement('dialog'));
  showPlain(dialog);
  await dialog.firstElementChild.updateComplete;
  dialog.showModal();
}

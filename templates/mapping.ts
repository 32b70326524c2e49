import { html } from 'lit';
import { children } from './children.js';
import type { Markup, View } from './view.js';

/** From this many members on, the browser is told to skip the layout of those that are off the screen. */
export const LONG = 50;

export function mapping(view: View): Markup {
  const { members } = view.field;
  return html`<div class="sf-fields" ?data-long=${members.length >= LONG} ${children(members.map((member) => view.child(member)))}></div>`;
}

export function tuple(view: View): Markup {
  return html`<div class="sf-fields sf-side-by-side" ${children(view.field.members.map((member) => view.child(member)))}></div>`;
}

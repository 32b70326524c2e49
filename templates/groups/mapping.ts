import { html } from 'lit';
import { children } from '../children.js';
import type { Markup, View } from '../view.js';

/** From this many members on, the browser is told to skip the layout of those that are off the screen. */
export const LONG = 50;

/** From this many on they stand in runs, so that a layout passes over a tenth as many boxes. */
const VERY_LONG = 200;
const RUN = 10;

const list = (nodes: Node[]): Markup =>
  html`<div class="sf-fields" ?data-long=${nodes.length >= LONG} ${children(nodes)}></div>`;

export function mapping(view: View): Markup {
  const nodes = view.field.members.map((member) => view.child(member));
  if (nodes.length < VERY_LONG) return list(nodes);
  const runs: Markup[] = [];
  while (nodes.length) runs.push(list(nodes.splice(0, RUN)));
  return html`<div class="sf-fields" data-long>${runs}</div>`;
}

export function tuple(view: View): Markup {
  const nodes = view.field.members.map((member) => view.child(member));
  return html`<div class="sf-fields sf-side-by-side" ${children(nodes)}></div>`;
}

import { html } from 'lit';
import type { Field } from '../../src/form/tree/field.js';
import { children } from '../children.js';
import type { Markup, View } from '../view.js';

/** From this many members on, the browser is told to skip the layout of those that are off the screen. */
export const LONG = 50;

/** From this many on they stand in runs, so that a layout passes over a tenth as many boxes. */
const VERY_LONG = 200;
const RUN = 10;

function list(view: View, members: readonly Field[]): Markup {
  const nodes = members.map((member) => view.child(member));
  return html`<div class="sf-fields" ?data-long=${nodes.length >= LONG} ${children(nodes)}></div>`;
}

/** Draws some members of a list. A page may leave that for later, and show an empty place meanwhile. */
export function part(view: View, members: readonly Field[], draw: () => unknown): unknown {
  return view.drawPart ? view.drawPart(members, draw) : draw();
}

export function mapping(view: View): Markup {
  const { members } = view.field;
  if (members.length < VERY_LONG) return list(view, members);
  const runs = Array.from({ length: Math.ceil(members.length / RUN) }, (_, pos) => {
    const run = members.slice(pos * RUN, (pos + 1) * RUN);
    return part(view, run, () => list(view, run));
  });
  return html`<div class="sf-fields" data-long data-runs>${runs}</div>`;
}

export function tuple(view: View): Markup {
  const nodes = view.field.members.map((member) => view.child(member));
  return html`<div class="sf-fields sf-side-by-side" ${children(nodes)}></div>`;
}

import type { ReactiveElement } from 'lit';
import { updating } from '../page/updates.js';
import { canPostpone } from './backlog.js';

/** Up to this many elements are drawn in one go. */
export const SMALL = 400;

/** Of more than that, about this many are drawn at once, which is enough to fill a screen. */
export const FIRST_SCREEN = 50;

/** How many elements have had their turn since none was waiting to be drawn. */
let turns = 0;

/** Notes that an element is waiting to be drawn. */
export function joinBurst(element: ReactiveElement): void {
  if (!updating.size) turns = 0;
  updating.add(element);
}

/** Counts an element's turn to be drawn, and tells whether it should wait because so many are drawn together. */
export function isCrowdedOut(): boolean {
  const isCrowded = ++turns > 2 * FIRST_SCREEN && turns + updating.size > SMALL;
  return isCrowded && canPostpone();
}

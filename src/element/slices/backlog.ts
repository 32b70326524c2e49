import type { Field } from '../../form/tree/field.js';
import { updating, waitForBacklog } from '../page/updates.js';

// What a large form has yet to draw. It is worked off in slices, between which the browser paints and handles input.

export interface Job {
  /** The fields that it draws. */
  fields: readonly Field[];
  draw(): void;
}

/** The milliseconds of a slice. Much shorter ones would spend more time on the frames between them than on drawing. */
const SLICE = 25;

/**
 * Beyond this many fields, a slice grows with their number. The browser's work for each frame does so too, and the whole
 * would otherwise take time in the square of that number.
 */
const MOST_FOR_SHORT_SLICES = 6000;

/** About how many elements it takes to draw a field. */
export const sizeOf = (field: Field): number => field.members.reduce((sum, member) => sum + sizeOf(member), 1);

/** Each job by the element that stands in its place, in the order in which they came. */
const jobs = /* @__PURE__ */ new Map<Element, Job>();
/** The places that a person has scrolled to, which are drawn first. */
const inSight = /* @__PURE__ */ new Set<Element>();
/** How many fields have been left for later since the backlog was last empty. */
let extent = 0;
let watcher: IntersectionObserver | undefined;

/** A simulated page has no frames to make room for. */
export const canPostpone = (): boolean => 'CSSLayerBlockRule' in globalThis && 'IntersectionObserver' in globalThis;

/** Leaves a job to a later slice. A place that `isBlank` comes first once it is in sight. */
export function postpone(place: Element, job: Job, isBlank: boolean): void {
  if (!jobs.has(place)) for (const field of job.fields) extent += sizeOf(field);
  jobs.set(place, job);
  if (!watcher) waitForBacklog(workOff());
  if (isBlank) watcher!.observe(place);
}

/** Takes a job off the backlog, and gives it if it was there. */
export function withdraw(place: Element): Job | undefined {
  const job = jobs.get(place);
  if (!job) return undefined;
  jobs.delete(place);
  inSight.delete(place);
  watcher?.unobserve(place);
  return job;
}

function noteSightings(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting && jobs.has(target)) inSight.add(target);
    else inSight.delete(target);
  }
}

/** A field must be up to date before a person types in it. */
function drawFocused(event: Event): void {
  for (const target of event.composedPath()) withdraw(target as Element)?.draw();
}

/** A timer would be slowed down in a tab that is not in front. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** A tab that is not in front has no frames. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });
}

async function workOff(): Promise<void> {
  watcher = new IntersectionObserver(noteSightings, { rootMargin: '50%' });
  addEventListener('focusin', drawFocused, true);
  // What was drawn at once shows before any more is drawn.
  await nextFrame();
  while (jobs.size) {
    await nextTask();
    drawUntil(performance.now() + SLICE * Math.max(1, extent / MOST_FOR_SHORT_SLICES));
  }
  removeEventListener('focusin', drawFocused, true);
  watcher.disconnect();
  watcher = undefined;
  extent = 0;
}

/** The steps of drawing, in order. A job makes elements, and those are drawn before the next job begins. */
function* steps(): Generator<() => void> {
  for (;;) {
    for (const element of updating) yield () => (element as unknown as { performUpdate(): void }).performUpdate();
    const [place = jobs.keys().next().value] = inSight;
    if (!place) return;
    yield withdraw(place)!.draw;
  }
}

function drawUntil(deadline: number): void {
  for (const step of steps()) {
    try {
      step();
    } catch (error) {
      reportError(error);
    }
    if (performance.now() > deadline) return;
  }
}

/** Draws all that is left in one go, for what cannot wait, such as printing. */
export function drawAll(): void {
  if (jobs.size) drawUntil(Infinity);
}

/** Starts to draw a field now, if it was left for later. Tells whether it was. */
export function drawFirst(field: Field): boolean {
  const places = [...jobs].filter(([, { fields }]) => fields.includes(field));
  for (const [place] of places) withdraw(place)?.draw();
  return places.length > 0;
}

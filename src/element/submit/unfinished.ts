import type { Form } from '../../form/tree/form.js';
import { checkAll, type Outcome } from '../../form/validation/checking.js';
import { validateAll } from './host.js';

/** What does work for a field that a submit needs, such as an upload. */
export interface FieldWork {
  isUnfinished(): boolean;
  /** Resolves when the work is over, however it has ended, or at any input. */
  finish(): Promise<void>;
}

const workByForm = /* @__PURE__ */ new WeakMap<Form, Set<FieldWork>>();

/** Whoever has such work to do adds itself to this. */
export function workOf(form: Form): Set<FieldWork> {
  if (!workByForm.has(form)) workByForm.set(form, new Set());
  return workByForm.get(form)!;
}

/** The form is checked before the work is awaited too, so that a person does not wait to hear of a fault. */
export function validateFinished(form: Form): Outcome | Promise<Outcome> {
  const outcome = validateAll(form);
  const unfinished = [...workOf(form)].filter((work) => work.isUnfinished());
  return outcome && unfinished.length ? validateAfter(form, outcome, unfinished) : outcome;
}

async function validateAfter(form: Form, first: Outcome | Promise<Outcome>, all: FieldWork[]): Promise<Outcome> {
  const mark = form.mark();
  if (!(await first)) return undefined;
  await Promise.all(all.map((work) => work.finish()));
  return mark.sawInput ? undefined : checkAll(form);
}

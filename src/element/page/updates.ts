import type { ReactiveElement } from 'lit';

// What `updateComplete` waits for. Asking every element would cost a keystroke time in proportion to the form.

type Updating = ReactiveElement & {
  /** Stands in for `updateComplete` while that waits for something which itself waits for all updates. */
  readonly ownUpdate?: Promise<unknown> | undefined;
};

export const updating = /* @__PURE__ */ new Set<Updating>();
const loading = /* @__PURE__ */ new Set<Promise<unknown>>();

/** Has every form's `updateComplete` wait for code that is being loaded. */
export function waitFor<T>(work: Promise<T>): Promise<T> {
  const done = (): boolean => loading.delete(settled);
  const settled: Promise<unknown> = work.then(done, done);
  loading.add(settled);
  return work;
}

export async function allUpdated(): Promise<void> {
  while (updating.size || loading.size) {
    const [element] = updating;
    // Elements update in the order in which they asked, so a few turns of this loop see thousands through.
    await (element
      ? (element.ownUpdate ?? element.updateComplete).catch(() => updating.delete(element))
      : Promise.all(loading));
    if (element && !element.isUpdatePending) updating.delete(element);
  }
}

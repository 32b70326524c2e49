import type { ReactiveElement } from 'lit';

// What `updateComplete` waits for. Asking every element would cost a keystroke time in proportion to the form.

type Updating = ReactiveElement & {
  /** Stands in for an `updateComplete` that itself waits for all updates. */
  readonly ownUpdate?: Promise<unknown>;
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

let backlog: Promise<void> | undefined;

/** Has every form's `updateComplete` wait for what large forms draw in slices. */
export function waitForBacklog(work: Promise<void>): void {
  backlog = work;
  void work.then(() => {
    if (backlog === work) backlog = undefined;
  });
}

export async function allUpdated(): Promise<void> {
  await dueUpdated();
  while (backlog) {
    await backlog;
    await dueUpdated();
  }
}

/** `allUpdated` without the backlog. An answer to a person, such as moving the focus, must not wait for that. */
export async function dueUpdated(): Promise<void> {
  while (updating.size || loading.size) {
    const [element] = updating;
    // Elements update in the order in which they asked, so a few turns of this loop see thousands through.
    await (element
      ? (element.ownUpdate ?? element.updateComplete).catch(() => updating.delete(element))
      : Promise.all(loading));
    if (element && !element.isUpdatePending) updating.delete(element);
  }
}

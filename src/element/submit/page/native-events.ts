// A form hears its own `submit` and `reset` events before the listeners around it do, which may still cancel them.

/** Cancels a `submit` event in a way that `laterListeners` does not take for the page's wish. */
export function cancel(event: Event): void {
  Event.prototype.preventDefault.call(event);
}

/** Resolves when the event is over, to whether a listener after the form's own has cancelled it. */
export async function laterListeners(event: Event): Promise<boolean> {
  let isCancelled = false;
  // The form cancels the event too, so `defaultPrevented` cannot tell.
  event.preventDefault = () => {
    isCancelled = true;
    cancel(event);
  };
  await Promise.resolve();
  // For a person's click, unlike a script's, microtasks run between the listeners.
  if (event.eventPhase !== Event.NONE) await new Promise((resolve) => setTimeout(resolve));
  return isCancelled;
}

/** Does something in place of an event's default action, once no listener has cancelled it. */
export function insteadOfDefault(event: Event, action: () => void): void {
  const listening = new AbortController();
  const finish = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    if (event.defaultPrevented) return;
    event.preventDefault();
    action();
  };
  if (!event.bubbles) return finish();
  // These come after the page's own listeners, and the last that the event reaches acts.
  const path = event.composedPath();
  for (const target of path) {
    const isLast = target === path.at(-1);
    target.addEventListener(
      event.type,
      (heard) => heard === event && (isLast || event.cancelBubble) && finish(),
      listening,
    );
  }
  // In case the event is stopped before it reaches one.
  setTimeout(finish);
}

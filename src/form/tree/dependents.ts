import { dropInquiry, forget, reachOf } from '../validation/checking.js';
import { updateRequiredMarks } from './collect.js';
import type { Field } from './field.js';
import { lineOf } from './paths.js';

/** Wakes the fields whose condition, choices or validator read this one, and so on down each chain. */
export function wakeDependents(line: readonly Field[], tops: Set<Field>): void {
  const woken = new Map<Field, boolean | undefined>();
  for (const source of line) {
    for (const dependent of source.dependents ?? [])
      if (!woken.has(dependent)) woken.set(dependent, dependent.shownCache);
    source.dependents = undefined;
  }
  // All are marked stale before any is asked, because one may read another.
  for (const dependent of woken.keys()) dependent.shownCache = undefined;
  for (const [dependent, was] of woken) {
    if (!dependent.attached) continue;
    dropInquiry(dependent);
    dependent.notify();
    const toggled = dependent.node.when && was !== dependent.shown;
    if (toggled) {
      dependent.walk(forget);
      // Layouts leave out the tab or step of a hidden member.
      const above = lineOf(dependent);
      for (const outer of above) if (outer.widget.showsInnerErrors) outer.notify();
      above.forEach(dropInquiry);
      wakeDependents(above, tops);
      updateRequiredMarks(above);
    }
    const top = reachOf(dependent);
    if (top.visible && (top.errorCount || dependent.revealed)) tops.add(top);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { elementOf } from '../../../src/element/page/focus.js';
import { addToTheme } from '../../../src/element/page/theme.js';
import { allUpdated } from '../../../src/element/page/updates.js';
import type { Field } from '../../../src/form/tree/field.js';
import css from '../../../templates/theme/review.css?inline';
import { Review, type Worded } from '../review-view.js';
import { isReview } from '../steps.js';
import type { Section } from '../../mapping/sections.js';

// Loaded only by a wizard that has a review.

interface Wizard extends ReactiveElement {
  readonly field: Field;
  readonly current: Section | undefined;
}

let isStyled = false;

/** While the review is open, it is drawn again whenever a field's element is, since it shows that element's words. */
function followFields(wizard: Wizard): ReactiveController {
  const follower = { hostUpdated: () => wizard.requestUpdate() };
  const followed = new Set<ReactiveElement>();
  let isOpen = false;

  function stop(): void {
    for (const element of followed) element.removeController(follower);
    followed.clear();
    isOpen = false;
  }

  function follow(field: Field): void {
    const element = elementOf.get(field) as HTMLElement | undefined as ReactiveElement | undefined;
    if (element && !followed.has(element)) {
      element.addController(follower);
      followed.add(element);
    }
    field.members.forEach(follow);
  }

  return {
    hostUpdated() {
      if (!isReview(wizard.current)) return stop();
      // The code of some elements may still be on its way.
      if (!isOpen) void allUpdated().then(follower.hostUpdated);
      isOpen = true;
      wizard.field.members.forEach(follow);
    },
    hostDisconnected: stop,
  };
}

/** A review that reads the elements of the other steps, which all stay in the page. */
export function reviewByElements(wizard: Wizard): Review {
  if (!isStyled) addToTheme(css);
  isStyled = true;
  wizard.addController(followFields(wizard));
  return new Review(wizard.field, (field) => elementOf.get(field) as Worded | undefined);
}

import type { Notice } from '../../../templates/view.js';
import type { Mark } from '../../form/tree/change/causes.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import type { Focus } from './actions.js';

/** What `handlePost` leaves for `renderForm`, beside what the form itself holds. */
export interface NextPage {
  readonly focus?: Focus | undefined;
  readonly notices: readonly Notice[];
  /** The fields that the person is still to be reminded of, since their input could not be kept. */
  readonly cleared: ReadonlySet<Field>;
  /** The post was valid, so all this is said only if the application refuses it after all. */
  readonly onlyIfRefused?: boolean;
}

const pages = /* @__PURE__ */ new WeakMap<Form, { page: NextPage; mark: Mark }>();

export function setNextPage(form: Form, page: NextPage): void {
  pages.set(form, { page, mark: form.mark() });
}

/** A form that has been loaded anew since its post starts afresh. */
export function nextPageOf(form: Form): NextPage {
  const { page, mark } = pages.get(form) ?? {};
  const holds = page && !mark!.saw('load') && (!page.onlyIfRefused || form.errorCount > 0);
  return holds ? page : { notices: [], cleared: new Set() };
}

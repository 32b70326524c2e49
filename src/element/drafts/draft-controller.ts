import type { ReactiveController } from 'lit';
import type { Mark } from '../../form/tree/change/causes.js';
import { holdsEdits } from '../../form/tree/dirty.js';
import type { Form } from '../../form/tree/form.js';
import { waitFor } from '../page/updates.js';
import { isUnderWay } from '../submit/states.js';
import { type DraftHost, DraftKeeper } from './draft-keeper.js';

// Loaded only by a form that has a `draft` key.

/** Gives `<schema-form>` a keeper for its present form and key. */
export class DraftController implements ReactiveController {
  #keeper: DraftKeeper | undefined;
  /** The form and key of the last keeper, and the last update at which they were the element's. */
  #last: { form: Form; key: string; mark: Mark } | undefined;

  constructor(private readonly host: DraftHost) {
    host.addController(this);
    host.requestUpdate();
  }

  /** Just after the update, as another key may change what the form shows. */
  hostUpdated(): void {
    waitFor(Promise.resolve().then(() => this.#followKey())).catch(reportError);
  }

  #followKey(): void {
    const { host } = this;
    const { form, draft } = host;
    const key = form && !form.options.readonly ? draft : undefined;
    const old = this.#keeper;
    if (old && (old.form !== form || old.key !== key)) {
      if (old.form === form && this.#isBeingSent) return;
      old.stop();
      this.#keeper = undefined;
      host.setNotice('draft');
    }
    if (!key || !host.isConnected) return;
    if (!this.#keeper) {
      const last = this.#last;
      const isOtherKey = last?.form === form && last.key !== key;
      const showsOtherRecord = isOtherKey && !last.mark.saw('load');
      // What was typed while there was no key, over a value that came then, belongs to no earlier record.
      if (showsOtherRecord || (isOtherKey && old)) this.#leaveRecord(form);
      this.#keeper = new DraftKeeper(host, form, key, showsOtherRecord);
    }
    this.#last = { form, key, mark: form.mark() };
    this.#keeper.start();
  }

  /** What the form shows is on its way to be saved, and stays with its key until the outcome is known. */
  get #isBeingSent(): boolean {
    const { current } = this.host.submits;
    return !!current && isUnderWay(current.state) && !current.mark.saw('load');
  }

  /** Another key is another record. The edits of the one before stay in its draft, and leave the form. */
  #leaveRecord(form: Form): void {
    const { isHandedIn, current } = this.host.submits;
    // What was handed in is the record now, as when a new one gets its key by being saved.
    if (isHandedIn && !isUnderWay(current!.state)) current!.save!.keep();
    else if (holdsEdits(form)) form.cstruct = form.initial;
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#keeper?.stop();
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { choicesStatus, type ChoicesStatus } from '../../../templates/choices/choices-status.js';
import css from '../../../templates/theme/choices-status.css?inline';
import { forgetAsyncCheck, hurryAsyncCheck } from '../../form/validation/requests.js';
import { dependentNode } from '../../form/widget/choices.js';
import type { Field } from '../../form/tree/field.js';
import type { Choices } from '../../schema/rules/choice-list.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { type Offer, offerOf } from '../../schema/rules/offer.js';
import type { Values } from '../../schema/validators/validator.js';
import { addBuiltInTemplates } from '../../view/templates.js';
import { addToTheme } from '../page/theme.js';

type Host = ReactiveControllerHost & HTMLElement & { readonly field: Field };

/** One request for choices. The fields that need the same list share it, and so does their validator. */
class ChoicesRequest {
  readonly answer: Promise<Choices>;
  readonly hosts = new Set<Host>();
  choices: Choices | undefined;
  failed = false;
  readonly #controller = new AbortController();
  readonly #forget: () => void;

  constructor(offer: Offer, node: SchemaNode, picked: Values, key: string, delay: number) {
    const { signal } = this.#controller;
    this.#forget = () => {
      if (offer.held!.get(key) === this) offer.held!.delete(key);
    };
    this.answer = new Promise((resolve, reject) => {
      const ask = (): void => resolve(offer.list(node, picked, signal));
      const timer = delay ? setTimeout(ask, delay) : undefined;
      signal.addEventListener('abort', () => {
        clearTimeout(timer);
        reject(signal.reason);
      });
      if (!delay) ask();
    });
    offer.held!.set(key, this);
    void this.answer
      .then(
        (choices) => {
          this.choices = choices;
        },
        (error: unknown) => {
          this.failed = true;
          this.#forget();
          for (const host of this.hosts)
            host.dispatchEvent(new ErrorEvent('error', { error, message: `Choices could not be loaded: ${error}` }));
        },
      )
      .then(() => this.hosts.forEach((host) => host.requestUpdate()));
  }

  release(host: Host): void {
    this.hosts.delete(host);
    if (this.hosts.size) return;
    this.#forget();
    this.#controller.abort();
  }
}

/** Keeps a field's choices in step with the fields that they depend on. */
export class DependentChoices implements ReactiveController, ChoicesStatus {
  readonly #host: Host;
  #offer: Offer | undefined;
  #key: string | undefined;
  #computed: Choices | undefined;
  #request: ChoicesRequest | undefined;
  static #isSetUp = false;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
    if (DependentChoices.#isSetUp) return;
    DependentChoices.#isSetUp = true;
    addBuiltInTemplates({ choicesStatus });
    addToTheme(css);
  }

  get state(): ChoicesStatus['state'] {
    const request = this.#request;
    if (!request || request.choices) return 'ready';
    return request.failed ? 'failed' : 'loading';
  }

  /** The choices for the present values, or `undefined` until they are loaded. */
  read(): Choices | undefined {
    const host = this.#host;
    const { field } = host;
    const node = dependentNode(field.node)!;
    const offer = offerOf(node)!;
    // Reading the values has the field drawn again when they change.
    const [picked, key] = offer.pick(field.values);
    if (key !== this.#key || offer !== this.#offer) {
      // A change that comes before the last one is answered is most likely typing.
      const delay = this.state === 'loading' ? (field.form.options.debounce ?? 300) : 0;
      this.#release();
      if (!offer.held) {
        this.#computed = offer.list(node, picked, new AbortController().signal) as Choices;
      } else if (host.isConnected) {
        this.#request =
          (offer.held.get(key) as ChoicesRequest | undefined) ?? new ChoicesRequest(offer, node, picked, key, delay);
        this.#request.hosts.add(host);
      } else return undefined;
      this.#offer = offer;
      this.#key = key;
    }
    return this.#computed ?? this.#request?.choices;
  }

  retry(): void {
    const host = this.#host;
    // The button is about to go, and the focus must not go with it.
    host.focus();
    forgetAsyncCheck(host.field);
    this.#release();
    host.requestUpdate();
  }

  #release(): void {
    this.#request?.release(this.#host);
    this.#request = this.#computed = this.#key = undefined;
  }

  hostUpdated(): void {
    // The check has the list at hand, so it need not wait for more typing.
    if (this.#request?.choices) hurryAsyncCheck(this.#host.field);
  }

  hostDisconnected(): void {
    // A row that is only being moved keeps its list.
    queueMicrotask(() => {
      if (!this.#host.isConnected) this.#release();
    });
  }
}

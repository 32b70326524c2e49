import type { Choice } from '../../../src/schema/rules/choice-list.js';
import type { Answer } from './ask.js';

/** What a search needs of the field that it is for. */
export interface Searcher {
  ask(term: string, page: number, signal: AbortSignal): Promise<Answer>;
  answered(page: number): void;
  failed(error: unknown, page: number): void;
}

/** The search for one text, page by page. Only the last request counts: a reply to an earlier one is dropped. */
export class Search {
  /** The text that is being searched for, or was last. */
  term: string | undefined;
  /** Of the last request. */
  state: 'loading' | 'failed' | 'ready' = 'ready';
  /** Those of the text before stay until the first page has come. */
  results: readonly Choice[] = [];
  /** How many pages for `term` have come. */
  pages = 0;
  more = false;
  #request: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly searcher: Searcher) {}

  /** Searches for a text after a delay, unless that is done or under way. */
  start(term: string, delay: number): void {
    if (term === this.term && (this.pages || this.state === 'loading')) return;
    this.stop();
    this.term = term;
    this.state = 'loading';
    if (delay) this.#timer = setTimeout(() => void this.#load(), delay);
    else void this.#load();
  }

  /** Ends the wait for more typing. */
  hurry(): void {
    if (this.#timer !== undefined) void this.#load();
  }

  loadMore(): void {
    if (this.more && this.state !== 'loading') void this.#load();
  }

  /** Gives up, and forgets the text, so that the source is asked anew for it. */
  stop(): void {
    this.#stopTimer();
    this.#request?.abort();
    this.term = undefined;
    this.state = 'ready';
    this.pages = 0;
    this.more = false;
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #load(): Promise<void> {
    this.#stopTimer();
    this.state = 'loading';
    const { signal } = (this.#request = new AbortController());
    const page = this.pages + 1;
    const [reply] = await Promise.allSettled([this.searcher.ask(this.term!, page, signal)]);
    if (signal.aborted) return;
    if (reply.status === 'rejected') {
      this.state = 'failed';
      return this.searcher.failed(reply.reason, page);
    }
    // A list that has changed on the server may bring a choice again on its next page.
    const all = [...(page > 1 ? this.results : []), ...reply.value.choices];
    this.results = [...new Map(all.map((choice) => [choice.value, choice])).values()];
    this.more = reply.value.more;
    this.pages = page;
    this.state = 'ready';
    this.searcher.answered(page);
  }
}

import type { ReactiveControllerHost } from 'lit';
import { waitFor } from '../page/updates.js';

/** A part of an element that only some fields need, and whose code is loaded for the first of them. */
export class LateCode<T> {
  value: T | undefined;
  /** The code could not be loaded. */
  failed = false;
  #isLoading = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly load: () => Promise<T>,
  ) {}

  /** Starts to load if that is due, and says whether the wait is over. The host is asked to update once it is. */
  request(): boolean {
    if (this.value || this.failed) return true;
    if (!this.#isLoading) void waitFor(this.#load());
    return false;
  }

  async #load(): Promise<void> {
    this.#isLoading = true;
    try {
      this.value = await this.load();
    } catch {
      this.failed = true;
    }
    this.host.requestUpdate();
  }
}

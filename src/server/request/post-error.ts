import type { Message } from '../../i18n/message.js';

/** The body of a request is too large, is cut short, or holds no form. `readPost` throws it. */
export class PostError extends Error {
  override name = 'PostError';

  constructor(
    /** What is wrong. `form.format` translates it. */
    readonly msg: Message,
    /** The HTTP status to answer with. The error handlers of Express and Fastify use it. */
    readonly statusCode: 400 | 413 | 415,
    options?: ErrorOptions,
  ) {
    super(msg.format(), options);
  }
}

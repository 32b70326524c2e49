import type { MessageLike } from '../../src/i18n/message.js';
import type { FileData } from '../../src/schema/types/file-data.js';

// What is known of an entry of a pstruct is kept beside it, where no client can put anything.

/** The entries whose files a server has: those that it took from a post, and those that the page has uploaded. */
export const received = /* @__PURE__ */ new WeakMap<object, FileData>();

/** The entries whose upload has failed, and why. */
export const failures = /* @__PURE__ */ new WeakMap<object, MessageLike>();

import type { Page } from 'playwright';

declare module 'vitest/browser' {
  interface BrowserCommands {
    /** Emulates `colorScheme`, `forcedColors` and the like until they are set to `null`. */
    emulateMedia: Page['emulateMedia'];
  }
}

import type { Page } from 'playwright';

declare module 'vitest/browser' {
  interface BrowserCommands {
    /**
     * Emulates `colorScheme`, `forcedColors` and the like until they are set to `null`. It throws in Firefox, which
     * cannot: write such a test as `it.runIf(server.browser === 'chromium')(…)`.
     */
    emulateMedia: Page['emulateMedia'];
  }
}

import { fixtureCleanup } from '@open-wc/testing';
import { afterEach } from 'vitest';

// open-wc asks for this as it loads, which is only once where test files share a page.
afterEach(() => fixtureCleanup());

import { resolve } from 'node:path';
import { root } from '../../.config/entries.js';

/** The build that the e2e tests load. TEST_DIST moves it, so that several runs can share a checkout. */
export const distFolder = resolve(root, process.env.TEST_DIST ?? 'dist');

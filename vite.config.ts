import { defineConfig } from 'vitest/config';
import { sourceAliases } from './.config/entries.js';
import { testProjects } from './.config/test-projects.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects: testProjects(),
    onConsoleLog: (log) => !log.includes('Lit is in dev mode'),
  },
});

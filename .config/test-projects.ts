import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import type { LaunchOptions, Page } from 'playwright';
import type { Plugin } from 'vite';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserCommand, BrowserProviderOption } from 'vitest/node';
import { chromiumOptions, firefoxOptions } from './browsers.js';
import { root, sourceAliases } from './entries.js';

const tests = (suffix: string): string => `test/**/*${suffix}.test.ts`;

/** Vitest would use one worker on two cores, although the tests that drive a browser wait much of the time. */
const maxWorkers = Math.max(2, availableParallelism() - 1);

/** A dependency found in mid-run would reload the page, so all are listed and none is discovered. */
const browserDependencies = [
  '@material/web/checkbox/checkbox.js',
  '@material/web/textfield/outlined-text-field.js',
  '@open-wc/testing',
  ...['input', 'option', 'rating', 'select', 'switch'].map(
    (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
  ),
  'ajv',
  'ajv/dist/2020.js',
  'ajv-formats',
  'axe-core',
  'dompurify',
  'fast-check',
  'lit',
  'lit/async-directive.js',
  'lit/directive.js',
  'lit/directive-helpers.js',
  'lit/directives/*.js',
  'lit/html.js',
  'lit/static-html.js',
  'squire-rte',
  'temporal-polyfill',
  'valibot',
  'zod',
];

/** Vite leaves standard decorators as they are, and Node cannot run them. */
const decorators: Plugin = {
  name: 'compile-decorators',
  enforce: 'pre',
  transform: {
    filter: { id: /\.decorators\.node\.test\.ts$/ },
    async handler(source, fileName) {
      const { default: ts } = await import('typescript');
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, sourceMap: true };
      const { outputText, sourceMapText } = ts.transpileModule(source, { fileName, compilerOptions });
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: sourceMapText };
    },
  },
};

/** Firefox ignores the request, so that a test of dark mode would pass there without having seen it. */
const emulateMedia: BrowserCommand<Parameters<Page['emulateMedia']>> = ({ page, project }, media = {}) => {
  if (project.config.browser.name === 'firefox' && Object.values(media).some((value) => value !== null)) {
    throw new Error(
      "Firefox cannot emulate media. Keep the test to Chromium: it.runIf(server.browser === 'chromium').",
    );
  }
  return page.emulateMedia(media);
};

/**
 * Vitest scales the tests' frame to fit the window, and Playwright cannot click into a transformed frame in Firefox.
 * So the frame keeps its size, in a window that is large enough.
 */
const unscaledFrame = `document.head.appendChild(document.createElement('style')).append('#vitest-tester { transform: none !important }')`;
const contextOptions = { viewport: { width: 1280, height: 1024 } };

/** Looks for the browser only once a test needs it, so that a run in Node needs none. */
function provider(launchOptions: () => LaunchOptions): BrowserProviderOption {
  return {
    ...playwright(),
    providerFactory: (project) =>
      playwright({ launchOptions: launchOptions(), contextOptions }).providerFactory(project),
  };
}

/** Each process has a cache of its own, so that several can run in one checkout. */
function privateCache(): string {
  const folder = join(root, `node_modules/.vite/run-${process.pid}`);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function inBrowser(browser: 'chromium' | 'firefox', launch: () => LaunchOptions): Project {
  return {
    cacheDir: privateCache(),
    resolve: {
      alias: [
        ...sourceAliases,
        { find: '@web/test-runner-commands', replacement: join(root, 'test/support/no-snapshots.ts') },
      ],
    },
    optimizeDeps: { include: browserDependencies, noDiscovery: true },
    // Each test file loads the sources anew. Unless they are watched, the browser need not ask for them again.
    server: process.argv.includes('run') ? { watch: null, headers: { 'Cache-Control': 'max-age=3600' } } : {},
    test: {
      include: [tests('')],
      exclude: [tests('.node'), tests('.e2e')],
      // open-wc removes its fixtures in a global afterEach.
      globals: true,
      maxWorkers,
      testTimeout: 30_000,
      // Loading the sources anew for each file would double Firefox's time. Chromium tests each file in a fresh page.
      isolate: browser !== 'firefox',
      setupFiles: browser === 'firefox' ? ['test/support/each-file.ts'] : [],
      // Firefox runs last and alone, so that it adds no load to the tests that always run.
      sequence: { groupOrder: browser === 'firefox' ? 1 : 0 },
      browser: {
        enabled: true,
        headless: true,
        provider: provider(launch),
        instances: [{ browser, name: browser }],
        api: { host: '127.0.0.1' },
        viewport: { width: 1024, height: 768 },
        // Pages that run side by side take the focus from each other.
        fileParallelism: false,
        orchestratorScripts: [{ content: unscaledFrame }],
        screenshotFailures: false,
        commands: { emulateMedia },
      },
    },
  };
}

type Project = TestProjectInlineConfiguration;

/** Few machines have Firefox, so it runs only with TEST_FIREFOX=1 or `--project firefox`. */
const wantsFirefox =
  process.env.TEST_FIREFOX === '1' || process.argv.some((word) => /^(--project=)?firefox$/.test(word));

/** WebKit needs Linux and packages of the system, so its journey runs only with TEST_WEBKIT=1. */
const wantsWebKit = process.env.TEST_WEBKIT === '1';

/** These install packages or drive whole applications, which takes minutes, so they run only with TEST_SLOW=1. */
const slowTests = [
  'test/package/{install,frameworks,lean,size,small-script}.*',
  'test/{server,upgrade}/**',
  'test/demo/{application,invoice,server,server-drawn}.*',
  'test/docs/**',
];
const wantsSlow = process.env.TEST_SLOW === '1';

export function testProjects(): Project[] {
  return [
    {
      plugins: [decorators],
      resolve: { alias: sourceAliases },
      test: {
        name: 'node',
        include: [tests('')],
        exclude: [tests('.browser'), tests('.e2e')],
        maxWorkers,
        testTimeout: 30_000,
      },
    },
    inBrowser('chromium', chromiumOptions),
    ...(wantsFirefox ? [inBrowser('firefox', firefoxOptions)] : []),
    {
      resolve: { alias: sourceAliases },
      test: {
        name: 'e2e',
        include: [tests('.e2e')],
        exclude: [...(wantsWebKit ? [] : ['test/webkit/**']), ...(wantsSlow ? [] : slowTests)],
        globalSetup: ['test/support/build-once.ts', 'test/support/serve-once.ts'],
        maxWorkers,
        testTimeout: 60_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 10_000 } },
      },
    },
  ];
}

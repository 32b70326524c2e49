import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { root } from './entries.js';

const cache = join(root, 'node_modules/.cache/limone-forms');

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** @param {string} variable */
function fromSetting(variable) {
  const path = process.env[variable];
  if (path && !existsSync(path))
    throw new Error(`${variable} is "${path}", which does not exist. Correct or unset it.`);
  return path;
}

/**
 * Ubuntu's `chromium-browser` may be a stub that only asks for a snap. On Windows, `--version` opens a window.
 * @param {string} path
 */
function starts(path) {
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

/** Unpacks in a child process, because Vitest reads launch options synchronously. */
function packagedChromium() {
  mkdirSync(cache, { recursive: true });
  const script = `import chromium from '@sparticuz/chromium'; process.stdout.write(await chromium.executablePath());`;
  const env = { ...process.env, TMPDIR: cache };
  const path = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, env }).toString();
  return starts(path) ? { executablePath: path } : { executablePath: path, env: withLibraries(path) };
}

/**
 * A bare Linux lacks NSS. The package carries a copy, which needs neither root nor a network.
 * @param {string} path
 */
function withLibraries(path) {
  const script = `import { inflate } from '@sparticuz/chromium'; await inflate(process.argv[1]);`;
  const archive = join(root, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br');
  execFileSync(process.execPath, ['--input-type=module', '-e', script, archive], {
    cwd: root,
    env: { ...process.env, TMPDIR: cache },
  });
  const env = { ...process.env, LD_LIBRARY_PATH: join(cache, 'al2023/lib') };
  const { status, stderr } = spawnSync(path, ['--version'], { env });
  if (status === 0) return env;
  throw new Error(
    `The packaged Chromium does not start: ${stderr}\n` +
      'Install its libraries (Debian, Ubuntu: "sudo apt-get install libnss3 libnspr4"), or set CHROME_PATH to a browser.',
  );
}

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
  const found = fromSetting('CHROME_PATH') || [...onPath(names), chromium.executablePath()].find(starts);
  if (found) return { executablePath: found };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  const cli = join(root, 'node_modules/playwright/cli.js');
  if (spawnSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' }).status !== 0) {
    throw new Error(
      'No browser was found, and Playwright could not install one. Set CHROME_PATH to Chrome or Chromium.',
    );
  }
  return { executablePath: chromium.executablePath() };
}

/**
 * Looks at CHROME_PATH, PATH and Playwright's own, then provides a browser. Throws with the cure if it cannot.
 * @returns {import('playwright').LaunchOptions}
 */
export function chromiumOptions() {
  return {
    ...findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}

/**
 * A stock Firefox from FIREFOX_PATH or PATH, driven over WebDriver BiDi, with its background connections off.
 * @returns {import('playwright').LaunchOptions}
 */
export function firefoxOptions() {
  const executablePath = fromSetting('FIREFOX_PATH') || onPath(['firefox-esr', 'firefox']).find(starts);
  if (!executablePath) throw new Error('Firefox was not found. Install it (Debian: firefox-esr), or set FIREFOX_PATH.');
  return {
    channel: 'moz-firefox',
    executablePath,
    firefoxUserPrefs: {
      'app.normandy.enabled': false,
      'app.update.disabledForTesting': true,
      'browser.region.network.url': '',
      'browser.safebrowsing.downloads.enabled': false,
      'browser.safebrowsing.malware.enabled': false,
      'browser.safebrowsing.phishing.enabled': false,
      'datareporting.healthreport.uploadEnabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.getAddons.cache.enabled': false,
      'extensions.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'toolkit.telemetry.enabled': false,
    },
    // Release builds ignore `services.settings.server` without this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  };
}

// WebKitGTK on a virtual screen. Playwright drives only its own build of WebKit, so this speaks plain WebDriver.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { vi } from 'vitest';

export const Key = { Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Control: '\uE009', Down: '\uE015' };

/** The key under which WebDriver refers to an element. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
export const MISCOUNTED = 'The browser counted the clicks otherwise';
const PATIENCE = { timeout: 20_000, interval: 50 };

type Reference = Record<typeof ELEMENT, string>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page. Finds the first match that is on show, and that has the text or label if one is given. */
function findShown(selector: string, name: string | null): Element | undefined {
  const found = [...document.querySelectorAll(selector)].find(
    (one) => one.getClientRects().length && (!name || (one.ariaLabel ?? one.textContent).trim() === name),
  );
  found?.scrollIntoView({ block: 'nearest' });
  return found;
}

export class WebKit {
  readonly #processes: ChildProcess[] = [];
  #address = '';
  #hasSession = false;

  async start(): Promise<void> {
    const screen = await this.#spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp']);
    const [display] = await once(screen.stdout!, 'data');
    const port = await freePort();
    const driver = await this.#spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
      DISPLAY: `:${Number(display)}`,
      // Date and time controls follow the system's language. This one has the month first, and 24 hours.
      LC_ALL: 'C.UTF-8',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    });
    driver.stdout!.resume();
    this.#address = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => this.#send('GET', '/status'), PATIENCE);
    const { sessionId } = await this.#send<{ sessionId: string }>('POST', '/session', { capabilities: {} });
    this.#address += `/session/${sessionId}`;
    this.#hasSession = true;
  }

  async stop(): Promise<void> {
    try {
      if (this.#hasSession) await this.#send('DELETE', '');
    } finally {
      for (const child of this.#processes.reverse()) child.kill();
    }
  }

  async #spawn(command: string, options: string[], env = {}): Promise<ChildProcess> {
    const child = spawn(command, options, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'ignore'] });
    this.#processes.push(child);
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${command} does not start. Install it (Debian: webkit2gtk-driver and xvfb).`, { cause });
    });
    return child;
  }

  async #send<T>(method: string, path: string, body?: object): Promise<T> {
    const signal = AbortSignal.timeout(45_000);
    const response = await fetch(this.#address + path, { method, body: body && JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async open(url: string): Promise<void> {
    await this.#send('POST', '/url', { url });
  }

  /** Runs the body of a function in the page, and waits for its result. */
  run<T>(script: string, ...args: unknown[]): Promise<T> {
    return this.#send('POST', '/execute/sync', { script, args });
  }

  #find(selector: string, name?: string): Promise<Reference> {
    return vi.waitFor(async () => {
      const found = await this.run<Reference | null>(`return (${findShown})(...arguments)`, selector, name ?? null);
      if (!found) throw new Error(`The page shows no ${selector} ${name ?? ''}`);
      return found;
    }, PATIENCE);
  }

  /** Clicks with the mouse in the middle of an element, once that is on show. */
  async click(selector: string, name?: string, times = 1): Promise<void> {
    const click = [
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    const move = { type: 'pointerMove', origin: await this.#find(selector, name), x: 0, y: 0, duration: 0 };
    const actions = [move, ...Array.from({ length: times }, () => click).flat()];
    await this.#send('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    const counted = await this.run<number>('return journey.clicks()');
    if (counted === times) return;
    // The browser goes by the clock, so a busy machine may split a double click, and a fast one join two clicks.
    await setTimeout(1000);
    throw new Error(`${MISCOUNTED}: ${counted} for ${times}`);
  }

  /** Presses keys one by one, wherever the focus is, while another may be held down. */
  async type(text: string, held?: string): Promise<void> {
    const down = (value: string) => ({ type: 'keyDown', value });
    const up = (value: string) => ({ type: 'keyUp', value });
    const presses = [...text].flatMap((key) => [down(key), up(key)]);
    const actions = held ? [down(held), ...presses, up(held)] : presses;
    await this.#send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  async fill(selector: string, text: string): Promise<void> {
    await this.click(selector);
    await this.type(text);
  }

  /** The list of a select is a window of the system, which only the driver's own click reaches. */
  async pick(value: string): Promise<void> {
    const option = await this.run<Reference>('return document.querySelector(arguments[0])', `option[value=${value}]`);
    await this.#send('POST', `/element/${option[ELEMENT]}/click`, {});
  }

  /** Answers the system's file chooser. */
  async chooseFile(path: string): Promise<void> {
    const input = await this.#find('[type=file]');
    await this.#send('POST', `/element/${input[ELEMENT]}/value`, { text: path });
  }
}

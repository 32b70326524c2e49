import { execFileSync } from 'node:child_process';

/** The e2e project's global setup: its tests load dist/, as users do. */
export default function setup(): void {
  // Vitest's NODE_ENV would select the development build of Lit.
  execFileSync(process.execPath, ['.config/build.js'], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

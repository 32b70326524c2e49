import { execFileSync } from 'node:child_process';
import { distFolder } from './dist.js';

/** The e2e project's global setup: its tests load the build, as users do. */
export default function setup(): void {
  execFileSync(process.execPath, ['.config/build.js', distFolder], { stdio: 'inherit' });
}

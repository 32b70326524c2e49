import { spawnSync } from 'node:child_process';
import { OURS } from './cells.js';

/** Runs a script that measures one library in a process of its own, and gives the JSON that it prints. */
export function inProcess(script, { id }, ...rest) {
  const flags = id.startsWith(OURS) ? ['--disallow-code-generation-from-strings'] : [];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, script, id, ...rest], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${/^\w*Error.*/m.exec(stderr)?.[0] ?? 'the process failed'}\n${stderr}`);
  return JSON.parse(stdout);
}

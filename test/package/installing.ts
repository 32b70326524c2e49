// Installs the package as its users do, from a copy of the working tree.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, scratchFolder } from '../support/e2e.js';

/** Gives a command's output, or rejects with it. */
export function run(cwd: string, command: string, ...words: string[]): Promise<string> {
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' };
  return new Promise((resolve, reject) =>
    execFile(command, words, { cwd, env, maxBuffer: 2 ** 26 }, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output),
    ),
  );
}

export const tool = (name: string): string => join(root, 'node_modules/.bin', name);

/** A repository with one commit, which has what is not committed here yet. */
export async function repository(): Promise<string> {
  const folder = scratchFolder();
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  const git = (...words: string[]) =>
    run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...words);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'The working tree');
  return folder;
}

export const gitUrl = (repo: string): string => `git+${pathToFileURL(repo).href}`;

/** Runs `npm pack`, and so the build, with the checkout's tools. */
export async function pack(repo: string): Promise<string> {
  symlinkSync(join(root, 'node_modules'), join(repo, 'node_modules'), 'junction');
  const folder = scratchFolder();
  await run(repo, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]!);
}

/** Lets an application import packages of the checkout. An install afterwards would remove them. */
export function lend(folder: string, names: readonly string[]): void {
  for (const name of names) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
}

/** The application in ./app, with the package installed by npm and its frameworks lent by the checkout. */
export async function application(source: string): Promise<string> {
  const folder = scratchFolder();
  cpSync(join(root, 'test/package/app'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  lend(folder, ['react', 'react-dom', 'vue', 'preact', 'svelte', '@types/react']);
  return folder;
}

import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { installPackage } from './build.js';
import { readOptions, usage } from './options.js';
import { failures, setting } from './report.js';

const args = process.argv.slice(2);
let options;
try {
  options = readOptions(args);
} catch (error) {
  console.error(`${error.message}\n\n${usage}`);
  process.exit(2);
}
if (options.help) {
  console.log(usage);
  process.exit();
}

await installPackage(options);
const all = {};
for (const suite of options.suites) {
  const { profile, run, report } = await import(`./${suite.name}/suite.js`);
  if (options.profile) {
    await profile(suite, options);
    continue;
  }
  const results = (all[suite.name] = await run(suite, options));
  console.log([...report(suite, results, options), ...failures(results)].join('\n\n') + '\n');
  if (results.failures.length) process.exitCode = 1;
}
if (!options.profile) console.log(setting(options, all, args).join('\n\n'));
// npm starts this script in bench/, and says where the command was typed.
if (options.json) writeFileSync(resolve(process.env.INIT_CWD ?? '', options.json), JSON.stringify(all, null, 2));

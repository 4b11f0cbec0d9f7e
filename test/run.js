// node test/run.js [suite[,suite…]] [part of a file name]
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runBrowserSuite } from './runner/browser-suite.js';
import { runNodeSuite } from './runner/node-suite.js';
import { findChrome } from './support/chrome.js';

let built = Boolean(process.env.SKIP_BUILD);

async function runOnBuiltFiles(files, scratch) {
  process.env.CHROME_PATH = await findChrome();
  if (!built) execFileSync(process.execPath, ['.config/build.js', 'embed', 'node'], { stdio: 'inherit' });
  built = true;
  return runNodeSuite(files, scratch, 1);
}

function runOnSamples(files, scratch) {
  if (!existsSync(process.env.ATLAS_SAMPLES ?? ''))
    throw new Error('ATLAS_SAMPLES must name a folder of atlases.');
  return runBrowserSuite(files, scratch);
}

/** By folder under test/. */
const SUITES = {
  unit: (files, scratch) => runNodeSuite(files, scratch, 2),
  browser: runBrowserSuite,
  e2e: runOnBuiltFiles,
  engines: runOnBuiltFiles,
  package: runOnBuiltFiles,
  samples: runOnSamples,
};

async function runSuite(name, filter) {
  if (!SUITES[name])
    throw new Error(`There is no suite "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);
  const files = readdirSync(join('test', name), { recursive: true })
    .filter((file) => file.endsWith('.test.ts') && file.includes(filter))
    .map((file) => join('test', name, file))
    .sort();
  if (files.length === 0) throw new Error(`No test in test/${name} has "${filter}" in its name.`);
  mkdirSync('.cache', { recursive: true });
  const scratch = mkdtempSync(join('.cache', 'test-'));
  try {
    return await SUITES[name](files, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const [names = 'unit,browser,e2e', filter = ''] = process.argv.slice(2);
const total = { passed: 0, failed: 0 };
for (const name of names.split(',')) {
  console.log(`\n── ${name} ──`);
  const { passed, failed } = await runSuite(name, filter).catch((error) => {
    console.error(error.message);
    return { passed: 0, failed: 1 };
  });
  total.passed += passed;
  total.failed += failed;
}
const summary = `${total.passed} passed, ${total.failed} failed`;
console.log(`\n${summary}`);
if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${summary}\n`);
process.exit(total.failed > 0 ? 1 : 0);

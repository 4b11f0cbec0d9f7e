import { chromeLauncher, defaultReporter, startTestRunner } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { bundlePlugins } from '../../.config/plugins/index.js';
import { CHROME_ARGS, findChrome, WEBGPU_ARGS } from '../support/chrome.js';
import { devtoolsPlugin, serveFolder } from './browser-plugins.js';

const bundleName = (file) => basename(file, '.ts');

/** The source is TypeScript and some libraries are CommonJS, so the tests are bundled first. */
function bundle(files, outDir) {
  return build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: bundlePlugins(),
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir,
      target: 'es2022',
      minify: false,
      lib: { entry: Object.fromEntries(files.map((file) => [bundleName(file), file])), formats: ['es'] },
      rolldownOptions: { external: '@web/test-runner-commands' },
    },
  });
}

function countResults(sessions) {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  const count = { passed: 0, failed: 0 };
  for (const session of sessions) {
    const tests = testsOf(session.testResults).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    count.passed += passed;
    count.failed += Math.max(tests.length - passed, session.passed ? 0 : 1);
  }
  return count;
}

/** Runs test files in Chromium with @web/test-runner. A file named `*.gpu.test.ts` gets a browser with WebGPU. */
export async function runBrowserSuite(files, scratch) {
  await bundle(files, scratch);
  const executablePath = await findChrome();
  const launcher = (args) => chromeLauncher({ launchOptions: { executablePath, args } });
  const group = (name, members, args) => ({
    name,
    files: members.map((file) => join(scratch, `${bundleName(file)}.js`)),
    browsers: [launcher(args)],
  });
  const needsGpu = (file) => file.endsWith('.gpu.test.ts');
  const groups = [
    group(
      'software',
      files.filter((file) => !needsGpu(file)),
      CHROME_ARGS,
    ),
    group('webgpu', files.filter(needsGpu), [...CHROME_ARGS, ...WEBGPU_ARGS]),
  ].filter((each) => each.files.length > 0);
  const samples = process.env.ATLAS_SAMPLES;
  // The runner takes over the console, and does not give it back.
  const ownConsole = { ...console };
  const runner = await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    config: {
      groups,
      browsers: [launcher(CHROME_ARGS)],
      hostname: 'localhost',
      nodeResolve: true,
      // Real keys go to the one page that has focus.
      concurrency: 1,
      concurrentBrowsers: 1,
      browserStartTimeout: 120_000,
      testsStartTimeout: 120_000,
      testsFinishTimeout: 900_000,
      testFramework: { config: { timeout: 120_000 } },
      reporters: [defaultReporter({ reportTestProgress: false })],
      plugins: [
        emulateMediaPlugin(),
        sendKeysPlugin(),
        sendMousePlugin(),
        setViewportPlugin(),
        devtoolsPlugin(),
      ],
      middleware: samples ? [serveFolder('/samples/', samples)] : [],
    },
  });
  await new Promise((resolve) => runner.on('stopped', resolve));
  Object.assign(console, ownConsole);
  return countResults(runner.sessions.all());
}

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs `node:test` files, and counts their results. */
export function runNodeSuite(files, scratch, concurrency) {
  const report = join(scratch, 'report.tap');
  const reporters = [
    ['spec', 'stdout'],
    ['tap', report],
  ].flatMap(([name, destination]) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${destination}`,
  ]);
  const { status } = spawnSync(
    process.execPath,
    ['--import=tsx', '--test', `--test-concurrency=${concurrency}`, ...reporters, ...files],
    { stdio: 'inherit' },
  );
  const count = (label) =>
    Number(readFileSync(report, 'utf8').match(new RegExp(`^# ${label} (\\d+)`, 'm'))?.[1] ?? 0);
  return {
    passed: count('pass'),
    failed: Math.max(count('fail') + count('cancelled'), status === 0 ? 0 : 1),
  };
}

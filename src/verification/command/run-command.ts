import { maxReplayLength } from '../../rules/replay/reader.js';
import { ReplayError } from '../../rules/replay/replay-error.js';
import type { Expected } from '../expected.js';
import type { Verdict, VerifiedReplay } from '../verdict.js';
import { verifyReplay } from '../verify-replay.js';
import { readArguments } from './arguments.js';
import { HELP } from './help.js';
import { loadReplay } from './replay-source.js';
import { UsageError } from './usage-error.js';

const EXIT = { done: 0, refused: 1, unchecked: 2 };

function summarize(run: VerifiedReplay): string {
  return [
    `Verified: ${run.score} points in the ${run.game}`,
    `  level       ${run.level}`,
    `  seed        ${JSON.stringify(run.seed)}`,
    `  difficulty  ${run.difficulty}`,
    `  lives       ${run.lives}`,
    `  time limit  ${run.timeLimit === null ? 'none' : `${run.timeLimit} s`}`,
    `  duration    ${run.durationMs / 1000} s`,
    `  finished    ${run.finished ? 'yes' : 'no, the run was still going'}`,
  ].join('\n');
}

async function judge(source: string, expected: Expected): Promise<Verdict> {
  try {
    return verifyReplay(await loadReplay(source, maxReplayLength(expected.maxDurationMs)), expected);
  } catch (error) {
    if (error instanceof ReplayError) return { ok: false, code: error.code, message: error.message };
    throw error;
  }
}

function report(verdict: Verdict, asJson: boolean): number {
  if (asJson) console.log(JSON.stringify(verdict));
  else if (verdict.ok) console.log(summarize(verdict));
  else console.error(`Refused (${verdict.code}): ${verdict.message}`);
  if (verdict.ok) return EXIT.done;
  return verdict.code === 'internal' ? EXIT.unchecked : EXIT.refused;
}

/** Returns the exit code. */
export async function runCommand(args: string[], version: string): Promise<number> {
  // Not taken from the parsed arguments, so that a mistake in them is reported as JSON too.
  const asJson = args.includes('--json');
  try {
    const request = readArguments(args);
    if (request.kind === 'verify') return report(await judge(request.source, request.expected), asJson);
    console.log(request.kind === 'help' ? HELP : version);
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (asJson) console.log(JSON.stringify({ ok: false, code: 'usage', message: error.message }));
    else console.error(`${error.message}\nSee pixi-arcade --help.`);
    return EXIT.unchecked;
  }
}

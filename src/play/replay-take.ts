import { readReplay } from '../rules/replay/reader.js';
import { rulesFor } from '../rules/replay/rules-for.js';
import type { Rules, RunState } from '../rules/run.js';
import { Take } from './take.js';

/** Throws a `ReplayError` if the replay is damaged, or is not for one of these rules. */
export function replayTake<State extends RunState>(
  text: string,
  versions: readonly Rules<State>[],
): Take<State> {
  const replay = readReplay(text, Infinity);
  const inputs = replay.inputs();
  return new Take<State>({
    kind: 'replay',
    rules: rulesFor(replay, versions) as Rules<State>,
    config: replay.config,
    steer: (_state, input) => inputs.next(input),
    lastStep: replay.steps,
  });
}

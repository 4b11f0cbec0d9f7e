import type { Soundtrack, Speaker } from './soundtrack.js';

function nothing(): void {}

const SILENT_SPEAKER: Speaker = {
  setMix: nothing,
  setFiles: nothing,
  start: nothing,
  unlock: nothing,
  pause: nothing,
  finish: nothing,
  answer: nothing,
  cue: nothing,
  destroy: nothing,
};

/** Never rejects: where audio is missing or fails to load, the speaker is silent. */
export async function openSpeaker(coming: Soundtrack | Promise<Soundtrack>): Promise<Speaker> {
  try {
    // Loading @pixi/sound opens an audio context, so it waits for this call.
    const [{ WebSpeaker }, soundtrack] = await Promise.all([import('./web-speaker.js'), coming]);
    const speaker = new WebSpeaker(soundtrack);
    await speaker.prepare();
    return speaker;
  } catch {
    return SILENT_SPEAKER;
  }
}

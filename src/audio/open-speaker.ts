import type { Soundtrack, Speaker } from './soundtrack.js';

/** Never rejects: there is no speaker where audio is missing or fails to load. */
export async function openSpeaker(coming: Soundtrack | Promise<Soundtrack>): Promise<Speaker | null> {
  try {
    // Loading @pixi/sound opens an audio context, so it waits for this call.
    const [{ WebSpeaker }, soundtrack] = await Promise.all([import('./web-speaker.js'), coming]);
    const speaker = new WebSpeaker(soundtrack);
    await speaker.prepare();
    return speaker;
  } catch {
    return null;
  }
}

import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { openSpeaker } from '../../src/audio/open-speaker.js';
import { SOUNDTRACK } from '../../src/games/runner/sounds.js';

const RealContext = window.AudioContext;

/** Uses every method, and returns how many happenings reached the soundtrack. */
async function playRun() {
  let answered = 0;
  const speaker = await openSpeaker({ ...SOUNDTRACK, answer: () => answered++ });
  speaker.setMix({ volume: 1, music: false });
  speaker.setFiles(new Map(), () => {});
  speaker.start();
  speaker.unlock();
  speaker.answer({ kind: 'jump', x: 0, y: 0, points: 0, amount: 0 });
  speaker.cue('hop', 0, 0);
  speaker.pause();
  speaker.finish();
  speaker.destroy();
  return answered;
}

describe('a speaker without audio', () => {
  before(() => sendKeys({ press: 'Space' }));
  afterEach(() => (window.AudioContext = RealContext));

  it('is silent where there is no Web Audio', async () => {
    window.AudioContext = undefined;
    expect(await playRun()).to.equal(0);
  });

  it('is silent where the browser refuses a context', async () => {
    window.AudioContext = class {
      constructor() {
        throw new DOMException('Too many contexts.', 'NotSupportedError');
      }
    };
    expect(await playRun()).to.equal(0);
  });

  it('sounds once audio is back', async () => {
    expect(await playRun()).to.equal(1);
  });
});

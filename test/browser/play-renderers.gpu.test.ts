import { expect } from 'chai';
import { useBench } from '../support/element-bench.js';
import { colorCount, copyCanvas, meanDifference } from '../support/pixels.js';

const LOOKS = ['theme="day"', 'theme="night" view="perspective"'];

describe('the renderers', () => {
  const bench = useBench();

  async function still(tag, attributes) {
    const game = bench.add(`<${tag} seed="same" ${attributes}></${tag}>`);
    const picture = copyCanvas(await createImageBitmap(await game.snapshot()));
    const { activeRenderer } = game;
    game.remove();
    return { picture, activeRenderer };
  }

  for (const tag of ['pixi-runner', 'pixi-shooter']) {
    for (const look of LOOKS) {
      it(`draw the same still of ${tag} with ${look}`, async () => {
        const { picture: reference } = await still(tag, `${look} renderer="canvas"`);
        expect(colorCount(reference)).to.be.above(500);
        for (const renderer of ['webgl', 'webgpu']) {
          const { picture, activeRenderer } = await still(tag, `${look} renderer="${renderer}"`);
          expect(activeRenderer).to.equal(renderer);
          expect(meanDifference(picture, reference), renderer).to.be.below(1.5);
        }
      });
    }
  }
});

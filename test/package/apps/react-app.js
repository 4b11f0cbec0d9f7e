import 'pixi-arcade/shooter';
import { PixiRunner } from 'pixi-arcade/react';
import { createElement as h, Fragment, StrictMode, useState } from 'react';

const SHARED = { seed: 'react', style: { width: 400 } };

function Games() {
  const [scores, setScores] = useState({});
  const keep = ({ detail }) => setScores((before) => ({ ...before, [detail.game]: detail.score }));
  return h(
    Fragment,
    null,
    h(PixiRunner, { ...SHARED, timeLimit: 4, muted: false, onGameScore: keep }),
    h('pixi-shooter', { ...SHARED, 'time-limit': '8s', 'ongame-score': keep }),
    h('output', null, JSON.stringify(scores)),
  );
}

export const app = h(StrictMode, null, h(Games));

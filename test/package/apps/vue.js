import { createApp } from 'vue/dist/vue.esm-bundler.js';

const app = createApp({
  data: () => ({ score: 0, messages: { play: 'Go!' } }),
  template: `
    <pixi-runner seed="vue" :time-limit="4" :messages.prop="messages" style="width: 400px"
      @game-score="score = $event.detail.score" />
    <output>{{ score }}</output>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('pixi-');
app.mount('main');

// Late on purpose: Vue has set its properties on an element that is not yet defined.
import('pixi-arcade');

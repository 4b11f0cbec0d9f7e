import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { CabinetParts } from '../cabinet-parts.js';
import type { Scoreboard } from '../scoreboard.js';
import type { Translator } from '../words/translator.js';
import type { Moment } from './commentary.js';
import { ICONS } from './icons.js';

/** More lives than this are shown as one heart and a number. */
const MOST_HEARTS = 5;
const HURRY_SECONDS = 10;
/** The goal bar moves in this many steps, so that most points repaint nothing. */
const BAR_STEPS = 100;

const unseen = (text: string): TemplateResult => html`<span class="unseen">${text} </span>`;

function renderLives(words: Translator, { livesLeft, config }: Scoreboard): TemplateResult {
  const heart = (full: boolean): TemplateResult =>
    html`<span class=${full ? 'heart' : 'heart lost'}>${ICONS.heart}</span>`;
  const slots = Math.max(config.lives, livesLeft);
  return html`<p class="chip lives" role="img" aria-label=${words.say('livesLeft', livesLeft)}>
    ${
      slots > MOST_HEARTS
        ? [heart(true), words.number(livesLeft)]
        : Array.from({ length: slots }, (_, index) => heart(index < livesLeft))
    }
  </p>`;
}

function renderClock(words: Translator, seconds: number): TemplateResult {
  const [minutes, tens, units] = [seconds / 60, (seconds % 60) / 10, seconds % 10].map((part) =>
    words.number(Math.floor(part)),
  );
  return html`<p class="chip ${seconds <= HURRY_SECONDS ? 'hurry' : ''}">
    ${ICONS.clock}${unseen(words.say('timeLeft'))}<span dir="ltr">${minutes}:${tens}${units}</span>
  </p>`;
}

function renderGoal(words: Translator, score: number, goal: number): TemplateResult {
  const share = Math.min(1, Math.floor((score / goal) * BAR_STEPS) / BAR_STEPS);
  return html`<p class="chip goal">
    ${share < 1 ? ICONS.flag : ICONS.done}
    <progress value=${share} aria-label=${words.say('goal', goal)}></progress>
    <span aria-hidden="true">${words.number(goal)}</span>
  </p>`;
}

function renderBoss(words: Translator, health: number): TemplateResult {
  return html`<p class="chip boss">
    <span aria-hidden="true">${words.say('boss')}</span>
    <progress value=${health} aria-label=${words.say('boss')}></progress>
  </p>`;
}

export function renderHud({ director, settings, words }: CabinetParts, moment: Moment | null): unknown {
  const { board, state } = director;
  if (!board) return nothing;
  const { goal } = settings.page;
  const best = director.inRun ? Math.max(board.bestBefore, board.score) : board.bestBefore;
  return html`<div class="hud" part="hud">
    <div class="readings">
      <p class="chip score">${unseen(words.say('score'))}${words.number(board.score)}</p>
      ${renderLives(words, board)}
    </div>
    <div class="small">
      ${state === 'demo' || state === 'replay' ? html`<p class="chip badge">${words.say(state)}</p>` : nothing}
      ${board.secondsLeft === null ? nothing : renderClock(words, board.secondsLeft)}
      <p class="chip level">${words.say('level', board.level)}</p>
      <p class="chip best">${ICONS.crown}${unseen(words.say('best'))}${words.number(best)}</p>
      ${goal === null ? nothing : renderGoal(words, board.score, goal)}
    </div>
    ${board.bossHealth === null ? nothing : renderBoss(words, board.bossHealth)}
    ${moment ? keyed(moment, html`<p class="moment" aria-hidden="true">${words.say(moment.name, moment.count)}</p>`) : nothing}
  </div>`;
}

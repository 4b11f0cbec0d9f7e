import { html, type TemplateResult } from 'lit';
import type { CabinetParts } from '../cabinet-parts.js';
import type { Result } from '../run-report.js';
import { ICONS } from './icons.js';

export function renderPause(parts: CabinetParts, hints: unknown): TemplateResult {
  const { director, words } = parts;
  return html`<div class="panel" part="panel" role="group" aria-labelledby="caption">
    <p class="caption" id="caption">${words.say('paused')}</p>
    <div class="choices">
      <button class="main" part="resume-button" data-main @click=${() => director.resume()}>
        ${ICONS.play}${words.say('resume')}
      </button>
      <button class="plain" part="restart-button" @click=${() => parts.play()}>
        ${ICONS.again}<span class="optional">${words.say('restart')}</span>
      </button>
    </div>
    ${hints}
  </div>`;
}

export function renderResult(parts: CabinetParts, result: Result): TemplateResult {
  const { host, director, settings, words } = parts;
  const { goal } = settings.page;
  const hasPageContent = host.querySelector(':scope > [slot=over]') !== null;
  const watch = (): void => void director.watch(result.replay, true).catch(() => {});
  return html`<div
    class="panel result"
    ?data-shared=${hasPageContent}
    part="panel"
    role="group"
    aria-labelledby="caption"
  >
    <p class="caption" id="caption">${words.say(result.reason === 'time' ? 'timeUp' : 'gameOver')}</p>
    <p class="total"><span class="unseen">${words.say('score')} </span>${words.number(result.score)}</p>
    <div class="facts">
      ${
        result.isNewBest
          ? html`<p class="fact won">${ICONS.crown}${words.say('newBest')}</p>`
          : html`<p class="fact">${ICONS.crown}${words.say('best')} ${words.number(result.best)}</p>`
      }
      ${
        goal === null
          ? html`<p class="fact">${words.say('level', result.level)}</p>`
          : result.score >= goal
            ? html`<p class="fact won">${ICONS.done}${words.say('goalReached')}</p>`
            : html`<p class="fact">${ICONS.flag}${words.say('goal', goal)}</p>`
      }
    </div>
    <slot name="over" @slotchange=${() => parts.showDetails()}></slot>
    <div class="choices">
      <button class="main" part="play-button" data-main @click=${() => parts.play()}>
        ${ICONS.again}${words.say('playAgain')}
      </button>
      <button class="plain" part="watch-button" @click=${watch}>
        ${ICONS.watch}<span class="optional">${words.say('watchAgain')}</span>
      </button>
    </div>
  </div>`;
}

import { html, nothing, type TemplateResult } from 'lit';
import type { Device } from '../../play/contract.js';
import type { CabinetParts } from '../cabinet-parts.js';
import { isSteered } from '../game-card.js';
import type { MessageName } from '../words/messages.js';
import { ICONS } from './icons.js';

type Hint = [control: unknown, does: MessageName];

const key = (face: unknown): TemplateResult => html`<kbd>${face}</kbd>`;

export function playsWithOneSwitch({ card, settings }: CabinetParts): boolean {
  return isSteered(card) && settings.choice('oneSwitch');
}

function hintsFor(parts: CabinetParts, device: Device): Hint[] {
  const { card, words } = parts;
  const pointer = (verb: MessageName): TemplateResult =>
    key(html`${device === 'touch' ? ICONS.touch : ICONS.mouse}${words.say(verb)}`);
  const main = {
    keyboard: key(words.say('spaceKey')),
    mouse: pointer('click'),
    touch: pointer('tap'),
    gamepad: html`<kbd class="round">A</kbd>`,
  }[device];

  if (playsWithOneSwitch(parts)) return [[main, 'reverse']];
  if (!isSteered(card))
    return [
      [main, 'jump'],
      [nothing, 'doubleJump'],
    ];
  if (device === 'mouse' || device === 'touch') return [[pointer('drag'), 'moveAndFire']];
  const steering = device === 'gamepad' ? [ICONS.stick] : [ICONS.left, ICONS.up, ICONS.down, ICONS.right];
  return [
    [steering.map(key), 'move'],
    [main, 'fire'],
  ];
}

/** The controls of the device in hand. A screen reader gets whole sentences from the help text instead. */
export function renderHints(parts: CabinetParts, device: Device): TemplateResult {
  const { settings, words, screen } = parts;
  const { goal } = settings.page;
  const best = screen === 'start' ? settings.best(settings.config) : 0;
  return html`<div class="hints">
    ${hintsFor(parts, device).map(
      ([control, does]) =>
        html`<p class="chip ${control === nothing ? 'aside' : ''}" aria-hidden="true">
          <span class="keys" ?hidden=${control === nothing}>${control}</span>${words.say(does)}
        </p>`,
    )}
    ${goal === null ? nothing : html`<p class="chip aim">${ICONS.flag}${words.say('goal', goal)}</p>`}
    ${best ? html`<p class="chip best">${ICONS.crown}${words.say('best')} ${words.number(best)}</p>` : nothing}
  </div>`;
}

import { html, nothing, type TemplateResult } from 'lit';
import type { CabinetParts } from '../cabinet-parts.js';
import { isSteered } from '../game-card.js';
import type { MessageName } from '../words/messages.js';
import { ICONS } from './icons.js';

type SwitchName = 'music' | 'audioCues' | 'highContrast' | 'reducedMotion' | 'oneSwitch';

interface Stepper {
  choice: 'volume' | 'pace';
  label: MessageName;
  down: MessageName;
  up: MessageName;
  /** In tenths. */
  min: number;
}

const STEPPERS: Stepper[] = [
  { choice: 'volume', label: 'volume', down: 'quieter', up: 'louder', min: 0 },
  { choice: 'pace', label: 'speed', down: 'slower', up: 'faster', min: 5 },
];

function renderStepper(parts: CabinetParts, { choice, label, down, up, min }: Stepper): TemplateResult {
  const { settings, words } = parts;
  const value = settings.choice(choice);
  const step = (by: number, name: MessageName, face: TemplateResult): TemplateResult => {
    const next = Math.min(10, Math.max(min, Math.round(value * 10) + by)) / 10;
    const change = (): void => {
      settings.choose(choice, next);
      if (choice === 'volume' && by > 0) settings.choose('muted', false);
      parts.applySettings();
    };
    // A disabled button would drop the focus at the end of the range.
    return html`<button
      class="tool"
      aria-label=${words.say(name)}
      aria-disabled=${next === value}
      @click=${change}
    >
      <span class="disc">${face}</span>
    </button>`;
  };
  return html`<div class="setting" role="group" aria-labelledby=${choice}>
    <span class="name" id=${choice}>${words.say(label)}</span>
    <span class="stepper">
      ${step(-1, down, ICONS.less)}
      <output>${value.toLocaleString(words.locale, { style: 'percent' })}</output>
      ${step(1, up, ICONS.more)}
    </span>
  </div>`;
}

function renderSwitch(parts: CabinetParts, name: SwitchName): TemplateResult {
  const on = parts.settings.choice(name);
  const flip = (): void => {
    parts.settings.choose(name, !on);
    parts.applySettings();
  };
  return html`<button class="setting" role="switch" aria-checked=${on} @click=${flip}>
    <span class="name">${parts.words.say(name)}</span>
    <span class="track"><span class="knob">${on ? ICONS.done : nothing}</span></span>
  </button>`;
}

export function renderSettings(parts: CabinetParts, close: () => void): TemplateResult {
  const { card, words } = parts;
  const switches: SwitchName[] = ['music', 'audioCues', 'highContrast', 'reducedMotion'];
  if (isSteered(card)) switches.push('oneSwitch');
  return html`<div class="panel settings" part="panel" role="group" aria-labelledby="caption">
    <div class="head">
      <p class="caption" id="caption">${words.say('settings')}</p>
      <button class="plain" data-main @click=${close}>
        ${ICONS.done}<span class="optional">${words.say('done')}</span>
      </button>
    </div>
    <div class="list">
      ${STEPPERS.map((stepper) => renderStepper(parts, stepper))}
      ${switches.map((name) => renderSwitch(parts, name))}
    </div>
  </div>`;
}

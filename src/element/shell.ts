import { html, nothing, type TemplateResult } from 'lit';
import type { CabinetParts, LateScreens } from './cabinet-parts.js';
import { isSteered } from './game-card.js';
import { icon, PLAY_ICON } from './icon.js';

function renderPoster({ card, settings }: CabinetParts): TemplateResult {
  const { theme, skin } = settings.inForce;
  const sky = typeof skin === 'object' && theme !== 'contrast' ? skin?.colors?.sky : undefined;
  const usable = typeof sky === 'string' && CSS.supports('color', sky);
  return html`<div class="poster">
    <slot name="poster">${card.poster(theme, usable ? sky : undefined)}</slot>
  </div>`;
}

/** One template from poster to ready, so that a press on its button outlasts the loading. */
function renderStart(parts: CabinetParts, screens?: LateScreens): TemplateResult {
  const { card, director, words } = parts;
  const progress = html`<progress value=${director.progress} aria-label=${words.say('loading')}></progress>`;
  return html`<div class="start" ?data-steered=${isSteered(card)}>
    <div class="title"><slot name="heading">${words.say(card.name)}</slot></div>
    <button
      class="main"
      part="play-button"
      data-main
      aria-describedby=${screens?.helpId ?? nothing}
      @click=${() => parts.play()}
    >
      ${icon('', PLAY_ICON)}${words.say('play')}
    </button>
    ${director.state === 'loading' ? progress : screens && html`<div class="below">${screens.renderHints()}</div>`}
  </div>`;
}

function renderError({ director, words }: CabinetParts): TemplateResult {
  return html`<div class="panel" part="panel">
    <p role="alert">${words.say('error')}</p>
    <button class="main" part="retry-button" data-main @click=${() => director.load().catch(() => {})}>
      ${words.say('retry')}
    </button>
  </div>`;
}

/** The frame that every screen sits in. Its picture and surface last as long as the element. */
export function renderShell(parts: CabinetParts, loadedScreens?: LateScreens): TemplateResult {
  const { card, director, settings, words, screen } = parts;
  const drawn = director.isLoaded;
  const screens = drawn ? loadedScreens : undefined;
  const playing = screen === 'play';
  const panel =
    screen === 'start'
      ? renderStart(parts, screens)
      : screen === 'error'
        ? renderError(parts)
        : screens?.renderPanel();
  return html`<div class="box">
      <div
        class="stage"
        lang=${words.locale}
        dir=${words.direction}
        data-screen=${screen}
        ?data-calm=${settings.choice('reducedMotion')}
        ?data-contrast=${settings.choice('highContrast')}
      >
        <div class="picture" aria-hidden="true"></div>
        ${drawn ? nothing : renderPoster(parts)}
        <div
          class="surface"
          role=${playing ? 'application' : 'img'}
          tabindex=${playing ? 0 : -1}
          aria-label=${words.say(card.name)}
          aria-describedby=${playing ? screens!.helpId : nothing}
          @click=${() => !drawn && screen === 'start' && parts.play()}
        ></div>
        ${screens?.renderHud()}
        <div class="overlay" part="overlay" ?hidden=${playing || screen === 'replay'}>${panel}</div>
        ${screens?.renderControls()}
      </div>
    </div>
    <svg class="strut" width="640" height="0" aria-hidden="true"></svg>`;
}

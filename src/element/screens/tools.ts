import { html, nothing, type TemplateResult } from 'lit';
import type { CabinetParts } from '../cabinet-parts.js';
import type { MessageName } from '../words/messages.js';
import { ICONS } from './icons.js';

export function toggleMute(parts: CabinetParts): void {
  parts.settings.choose('muted', !parts.settings.choice('muted'));
  parts.applySettings();
}

/** The buttons in the corner. */
export function renderTools(parts: CabinetParts, openSettings: () => void): TemplateResult {
  const { host, director, settings, words, screen } = parts;
  const page = host.ownerDocument;
  const muted = settings.choice('muted');
  const fullscreen = (host.getRootNode() as Document | ShadowRoot).fullscreenElement === host;
  const held = director.inShow && director.held;

  const tool = (
    part: string,
    name: MessageName,
    face: TemplateResult,
    act: () => unknown,
    pressed?: boolean,
  ): TemplateResult =>
    html`<button
      class="tool"
      part="${part}-button"
      aria-label=${words.say(name)}
      title=${words.say(name)}
      aria-pressed=${pressed ?? nothing}
      ?data-main=${part === 'stop'}
      @click=${act}
    >
      <span class="disc">${face}</span>
    </button>`;
  // The browser may refuse, and the button then simply stays as it was.
  const toggleFullscreen = (): unknown =>
    (fullscreen ? page.exitFullscreen() : host.requestFullscreen()).catch(() => {});
  // A click during play leaves the focus where the keys are heard.
  const keepFocus = (event: Event): unknown => screen === 'play' && event.preventDefault();

  return html`<div class="tools" ?hidden=${screen === 'settings'} @mousedown=${keepFocus}>
    ${screen === 'replay' ? tool('stop', 'stopWatching', ICONS.stop, () => director.settle(true)) : nothing}
    ${
      screen !== 'play' && !director.inShow
        ? nothing
        : held
          ? tool('resume', 'resume', ICONS.play, () => director.resume())
          : tool('pause', 'pause', ICONS.pause, () => director.pause())
    }
    ${tool('mute', 'mute', muted ? ICONS.muted : ICONS.sound, () => toggleMute(parts), muted)}
    ${screen === 'replay' ? nothing : tool('settings', 'settings', ICONS.settings, openSettings)}
    ${
      page.fullscreenEnabled
        ? tool(
            'fullscreen',
            'fullscreen',
            fullscreen ? ICONS.shrink : ICONS.expand,
            toggleFullscreen,
            fullscreen,
          )
        : nothing
    }
  </div>`;
}

import { CodeBox } from '../code-box.js';
import { find } from '../find.js';
import { logEvents } from './event-log.js';
import { PictureField } from './picture-field.js';
import { Preview } from './preview.js';
import { readForm } from './read-form.js';
import { SNIPPETS, type Format } from './snippets.js';

/** A preview higher than this, in pixels, leaves a phone no room for the choices. */
const TALL = 260;

/** Keeps the preview and the snippet in step with the form. */
export function runBuilder(): void {
  const form = find<HTMLFormElement>('#builder');
  const accent = find<HTMLInputElement>('#accent');
  const swatches = form.querySelectorAll<HTMLButtonElement>('button.swatch');
  const preview = new Preview(find('#preview'));
  const snippet = new CodeBox(find('#snippet'));
  const hero = new PictureField(find('#hero-picture'), update);
  const pickup = new PictureField(find('#pickup-picture'), update);

  function update(): void {
    const data = new FormData(form);
    const format = data.get('format') as Format;
    form.dataset.format = format;
    find<HTMLInputElement>('#folder').disabled = format === 'react';
    for (const id of ['#width', '#height']) find<HTMLInputElement>(id).disabled = data.get('size') !== 'own';
    for (const swatch of swatches) swatch.setAttribute('aria-pressed', String(swatch.value === accent.value));

    const { design, faulty } = readForm(form);
    form.classList.toggle('tall', (design.height ?? 0) > TALL);
    preview.show({ ...design, heroSrc: hero.localUrl, pickupSrc: pickup.localUrl });
    find('#picture-reminder').hidden = !(
      design.heroSrc ||
      design.pickupSrc ||
      hero.localUrl ||
      pickup.localUrl
    );
    const labels = faulty.map((input) => `“${input.labels![0].textContent.trim()}”`);
    if (faulty.length > 0)
      snippet.withhold(`The snippet will be here once you correct ${labels.join(' and ')}.`);
    else snippet.show(SNIPPETS[format](design));
  }

  for (const swatch of swatches) {
    swatch.style.background = swatch.value;
    swatch.addEventListener('click', () => {
      accent.value = swatch.value;
      update();
    });
  }
  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  logEvents(find('#preview'), find('#log'));
  update();
}

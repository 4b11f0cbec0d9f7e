import { find } from '../find.js';
import { readAddress, readFolder, type Reading } from './addresses.js';
import type { Design } from './design.js';

/** Reads the form, and writes what is wrong with a field under it. */
export function readForm(form: HTMLFormElement): { design: Design; faulty: HTMLInputElement[] } {
  const data = new FormData(form);
  const faulty: HTMLInputElement[] = [];
  const text = <Value extends string>(name: string): Value => String(data.get(name) ?? '').trim() as Value;

  const mark = (input: HTMLInputElement, problem = ''): void => {
    input.setAttribute('aria-invalid', String(Boolean(problem)));
    const note = find(`#${input.id}-problem`);
    if (note.textContent !== problem) note.textContent = problem;
    if (problem) faulty.push(input);
  };

  const number = (id: string): number | null => {
    const input = find<HTMLInputElement>(`#${id}`);
    const usable = input.disabled || input.validity.valid;
    const [min, max] = [input.min, input.max].map((bound) => Number(bound).toLocaleString('en'));
    mark(input, usable ? '' : `Give a whole number from ${min} to ${max}.`);
    return (usable && input.valueAsNumber) || null;
  };

  const address = (id: string, read: (typed: string) => Reading): string => {
    const input = find<HTMLInputElement>(`#${id}`);
    const reading = read(input.disabled ? '/' : input.value);
    mark(input, reading.problem);
    return reading.address;
  };

  const ownSize = [number('width'), number('height')];
  const [width, height] = text('size') === 'own' ? ownSize : text('size').split('x').map(Number);
  const design: Design = {
    game: text('game'),
    width: width || null,
    height: height || null,
    theme: text('theme'),
    view: text('view'),
    difficulty: text('difficulty'),
    goal: number('goal'),
    demo: data.has('demo'),
    accent: text('accent'),
    title: text('title'),
    heroSrc: address('hero-address', readAddress),
    pickupSrc: address('pickup-address', readAddress),
    folder: address('folder', readFolder),
  };
  return { design, faulty };
}

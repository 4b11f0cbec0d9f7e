import assert from 'node:assert/strict';
import { test } from 'node:test';
import english from '../../src/element/words/en.js';
import { Translator } from '../../src/element/words/translator.js';

function speaking(tag) {
  return new Promise((resolve) => {
    const words = new Translator(() => resolve(words));
    words.lateEnglish = english;
    words.use(tag);
  });
}

test('both tags can be imported with no DOM', async () => {
  assert.deepEqual(Object.keys(await import('../../src/index.js')), ['PixiRunner', 'PixiShooter']);
});

test('every language has every text, with the number where English has it', async () => {
  for (const language of ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh']) {
    const { default: texts } = await import(`../../src/element/words/${language}.js`);
    for (const [name, message] of Object.entries(english)) {
      const counts = (each) => (each.other ?? each).includes('{count}');
      assert.equal(counts(texts[name]), counts(message), `${language} ${name}`);
    }
    assert.notEqual((await speaking(language)).say('play'), 'Play');
  }
});

test('numbers and plurals follow the locale', async () => {
  assert.equal((await speaking('de_DE')).say('points', 12_500), '12.500 Punkte');
  assert.equal((await speaking('EN')).say('livesLeft', 1), '1 life left');
  const arabic = await speaking('ar-EG');
  assert.deepEqual(
    [arabic.direction, arabic.say('points', 2), arabic.say('points', 3)],
    ['rtl', 'نقطتان', '٣ نقاط'],
  );
});

test('a language that is unknown or misspelt still speaks', async () => {
  for (const tag of ['fi', 'constructor', 'en-!'])
    assert.equal((await speaking(tag)).say('goal', 1000), 'Goal 1,000');
  assert.equal((await speaking('fr-')).say('play'), 'Jouer');
});

test('replacements win, and ones that are not text are passed over', async () => {
  const words = await speaking('es');
  words.overrides = {
    play: 'Go $&',
    points: { one: 'a bean', other: '{count} beans' },
    pause: 7,
    resume: {},
  };
  assert.deepEqual(
    [
      words.say('play'),
      words.say('points', 1),
      words.say('points', 4),
      words.say('pause'),
      words.say('resume'),
    ],
    ['Go $&', 'a bean', '4 beans', 'Pausar', 'Continuar'],
  );
});

import './embed/pixi-arcade.js';

/** Well inside the server's half hour, so a page that was left open still starts on a good seed. */
const SEED_REFRESH_MS = 10 * 60_000;

const game = document.querySelector('pixi-runner');
const form = document.querySelector('form');
const status = document.querySelector('#status');
let lastRun;

async function ask(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error('The server cannot be reached. Try again in a moment.');
  });
  return response.json();
}

function showError(error) {
  status.textContent = error.message;
}

/** A rule attribute takes effect at the next run, so this never disturbs the run in hand. */
function fetchSeed() {
  ask('seeds', { method: 'POST' }).then(({ seed }) => (game.seed = seed), showError);
}

function createRow({ name, score, replay }) {
  const row = document.querySelector('template').content.firstElementChild.cloneNode(true);
  row.querySelector('.name').textContent = name;
  row.querySelector('.score').textContent = score.toLocaleString();
  const button = row.querySelector('button');
  button.setAttribute('aria-label', `Watch ${name}, ${score} points`);
  button.addEventListener('click', () => {
    game.scrollIntoView({ block: 'nearest' });
    game.watch(replay).catch(showError);
  });
  return row;
}

async function showBoard(ownPlace) {
  const rows = (await ask('scores')).map(createRow);
  rows[ownPlace - 1]?.setAttribute('aria-current', 'true');
  document.querySelector('ol').replaceChildren(...rows);
  document.querySelector('#nobody').hidden = rows.length > 0;
}

async function postRun() {
  const { seed, score, replay } = lastRun;
  const body = JSON.stringify({ name: form.elements.name.value, seed, score, replay });
  const result = await ask('scores', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  if (result.code === 'bad-name') throw new Error(result.message);
  form.hidden = true;
  status.focus();
  if (!result.ok) throw new Error(`Not counted. ${result.message}`);
  const place = result.place ? `You are number ${result.place}.` : 'Not enough for the top ten this time.';
  status.textContent = `Verified: ${result.score} points. ${place}`;
  await showBoard(result.place);
}

game.addEventListener('game-state', ({ detail }) => {
  if (detail.state === 'playing') fetchSeed();
});

game.addEventListener('game-over', ({ detail }) => {
  lastRun = detail;
  document.querySelector('#points').textContent = `${detail.score.toLocaleString()} points`;
  status.textContent = 'Post your score to join the board.';
  form.hidden = false;
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  // A second post would find its seed spent.
  const button = form.querySelector('button');
  button.disabled = true;
  await postRun().catch(showError);
  button.disabled = false;
});

fetchSeed();
setInterval(fetchSeed, SEED_REFRESH_MS);
showBoard().catch(showError);

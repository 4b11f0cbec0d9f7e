import type { Session, Standing } from '../play/contract.js';
import type { RunConfig } from '../rules/config.js';
import type { ArcadeState, Emit } from './events.js';
import { toFault, type Fault } from './fault.js';
import { recordResult, tellProgress, type Result } from './run-report.js';
import { Scoreboard } from './scoreboard.js';
import type { Settings } from './values/settings.js';

interface DirectorHost {
  settings: Settings;
  emit: Emit;
  report(fault: Fault, fatal: boolean): void;
  /** Fetches the engine and the screens, and gives the way to open a session. */
  fetchCode(): Promise<() => Session>;
  /** Brings the page up to date now, moving the focus along if the game has it. */
  showState(): void;
  /** Only numbers or a button have changed. */
  showDetails(): void;
  /** Returns whether the game is then somewhere that it can be played. */
  takeFocus(byVisitor: boolean): boolean;
  inSight(): boolean;
}

/** The state machine. Listeners run inside `emit`, so each step looks afresh at what holds after one. */
export class Director {
  state: ArcadeState = 'idle';
  session: Session | null = null;
  /** Null while there is no run, demo or replay in the picture. */
  board: Scoreboard | null = null;
  /** The run that the last screen tells of. */
  result: Result | null = null;
  /** Whether a demo or replay has been paused on purpose. */
  held = false;
  progress = 0;
  readonly #host: DirectorHost;
  /** Stands for one session's life. Work that finds another here has been abandoned. */
  #loading: Promise<void> | null = null;
  #fault: Fault | null = null;
  #queue: Promise<unknown> = Promise.resolve();
  /** While the session changes scene a pause would cancel that, so it waits. */
  #switching = false;
  /** The latest `start` or `watch`, until it is done. A pause that comes after it is meant for it. */
  #request: symbol | null = null;
  #pauseWanted = false;
  #showMoving = false;
  #ending = false;
  #openingShown = '';

  constructor(host: DirectorHost) {
    this.#host = host;
  }

  get isLoaded(): boolean {
    return this.state !== 'idle' && this.state !== 'loading' && this.state !== 'error';
  }

  /** Whether the start screen is up, over a still or the demo. */
  get inLobby(): boolean {
    return this.state === 'ready' || this.state === 'demo';
  }

  get inRun(): boolean {
    return this.state === 'playing' || this.state === 'paused';
  }

  /** Whether the picture moves with nobody playing. */
  get inShow(): boolean {
    return this.state === 'demo' || this.state === 'replay';
  }

  /** The rules of the run until its end has been told, and then those of the next. */
  get rules(): RunConfig {
    return this.inRun || this.#ending ? this.board!.config : this.#host.settings.config;
  }

  load(): Promise<void> {
    if (this.#loading) return this.#loading;
    const loading: Promise<void> = Promise.resolve().then(() => this.#open(() => this.#loading === loading));
    this.#loading = loading;
    this.#fault = null;
    this.progress = 0;
    this.#enter('loading');
    return loading;
  }

  start(byVisitor = false): Promise<void> {
    this.session?.prepareSound();
    return this.#onRequest(async (session) => {
      const config = this.#host.settings.takeConfig();
      session.prepareSound();
      if (!(await this.#switch(session, session.play(config)))) return;
      this.result = null;
      this.#begin('playing', config, () => (this.#pauseWanted ||= !this.#host.takeFocus(byVisitor)));
    });
  }

  /** `keepResult` brings the last screen back afterwards, with whatever the page has put on it. */
  watch(replay: string, keepResult = false): Promise<void> {
    return this.#onRequest(async (session) => {
      try {
        if (!(await this.#switch(session, session.watch(replay), false))) return;
      } catch (error) {
        const fault = toFault(error, 'bad-replay');
        if (this.session === session) this.#host.report(fault, false);
        throw fault;
      }
      if (!keepResult) this.result = null;
      this.#begin('replay', session.standing.config);
    });
  }

  pause(): void {
    if (this.#request) this.#pauseWanted = true;
    if (this.inShow) this.#hold(true);
    else this.interrupt();
  }

  /** Pauses a run that the player can no longer attend to. Leaves a show, and a run to come, alone. */
  interrupt(): void {
    if (this.state !== 'playing') return;
    if (this.#switching) this.#pauseWanted = true;
    else {
      this.session!.pause();
      this.#enter('paused');
    }
  }

  resume(): void {
    this.#pauseWanted = false;
    if (this.inShow) this.#hold(false);
    if (this.#switching || this.state !== 'paused') return;
    // The page's focus listeners may change the state.
    if (!this.#host.takeFocus(false) || this.state !== 'paused') return;
    this.session!.prepareSound();
    this.session!.resume();
    this.#enter('playing');
  }

  /** Call when the element comes into sight or leaves it. A show goes on by itself, a run never. */
  followSight(): void {
    const inSight = this.#host.inSight();
    if (!inSight) this.interrupt();
    const moving = inSight && !this.held;
    if (!this.inShow || this.#switching || moving === this.#showMoving) return;
    this.#showMoving = moving;
    this.session![moving ? 'resume' : 'pause']();
  }

  /** Makes a game that nobody plays show what the settings ask for: a still or the demo. */
  settle(leaveReplay = false): void {
    const applies = (): boolean => this.inLobby || (leaveReplay && this.state === 'replay');
    if (!applies()) return;
    this.#inTurn(async (session) => {
      if (!applies()) return;
      const { settings } = this.#host;
      const wantsDemo = settings.page.demo && !settings.choice('reducedMotion') && !this.result;
      if (wantsDemo && this.state !== 'replay') {
        if (this.state === 'demo') return;
        const started = session.demo(() => settings.takeConfig());
        if (await this.#switch(session, started)) this.#begin('demo', session.standing.config);
      } else if (this.state !== 'ready' || this.#openingShown !== JSON.stringify(settings.config)) {
        if (await this.#switch(session, this.#showOpening(session))) this.#rest();
      }
    }).catch(() => {});
  }

  advanceProgress(loaded: number): void {
    if (this.state !== 'loading' || !(loaded > this.progress)) return;
    this.progress = loaded;
    this.#host.showDetails();
    this.#host.emit('game-progress', { loaded });
  }

  followFrame(standing: Readonly<Standing>): void {
    if (this.inShow && this.board!.config !== standing.config) this.board = this.#boardFor(standing.config);
    const { board, session } = this;
    if (!board || !session || !(this.inRun || this.inShow)) return;
    const { score, level, livesLeft } = board;
    if (board.follow(standing)) this.#host.showDetails();
    if (!this.inRun) return;

    // No listener can replace the run before this returns, since a new scene waits for its turn.
    const { emit, settings } = this.#host;
    tellProgress({ score, level, livesLeft }, board, session, settings.page.goal, emit);
    if (!standing.ended || this.session !== session) return;
    const { isNewBest, ...detail } = recordResult(session, standing.ended, settings);
    this.result = { ...detail, isNewBest };
    this.#ending = true;
    this.#enter('over');
    emit('game-over', detail);
    this.#ending = false;
  }

  fail(fault: Fault): void {
    if (!this.#loading) return;
    this.#fault = fault;
    this.close('error');
    this.#host.report(fault, true);
  }

  /** Lets go of the session and all that it holds. */
  close(state: 'idle' | 'error' = 'idle'): void {
    const { session } = this;
    this.session = this.#loading = this.#request = this.board = this.result = null;
    this.#switching = this.#pauseWanted = false;
    this.#queue = Promise.resolve();
    session?.destroy();
    this.#enter(state);
  }

  async #open(isCurrent: () => boolean): Promise<void> {
    try {
      if (!isCurrent()) return;
      this.#host.emit('game-progress', { loaded: 0 });
      const openSession = await this.#host.fetchCode();
      if (isCurrent()) await this.#showOpening((this.session = openSession()));
    } catch (error) {
      if (isCurrent()) {
        const fault = toFault(error, 'load-failed');
        this.fail(fault);
        throw fault;
      }
    }
    if (isCurrent()) {
      this.advanceProgress(1);
      this.#rest();
    } else if (this.#fault) throw this.#fault;
  }

  /** A change of scene that the page or the player has asked for. */
  async #onRequest(change: (session: Session) => Promise<void>): Promise<void> {
    const request = (this.#request = Symbol());
    this.#pauseWanted = false;
    await this.#inTurn((session) =>
      change(session).finally(() => {
        if (this.#request === request) this.#request = null;
      }),
    );
  }

  /** Runs changes of scene one after another, so that the last asked for is the one that stays. */
  #inTurn(change: (session: Session) => Promise<void>): Promise<void> {
    const turn = Promise.all([this.load(), this.#queue]);
    const loading = this.#loading;
    const done = turn.then(async () => {
      if (this.#loading !== loading) {
        if (this.#fault) throw this.#fault;
        return;
      }
      try {
        await change(this.session!);
      } finally {
        const wanted = this.#pauseWanted;
        this.#pauseWanted = false;
        if (wanted) this.pause();
        if (this.inShow) this.followSight();
      }
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Waits for the session to change scene. Returns whether it is still this element's. */
  async #switch(session: Session, change: Promise<void>, isFatal = true): Promise<boolean> {
    this.#switching = true;
    try {
      await change;
    } catch (error) {
      if (this.session === session) {
        const fault = toFault(error, 'engine-failed');
        if (isFatal) this.fail(fault);
        throw isFatal ? fault : error;
      }
    } finally {
      if (this.session === session) this.#switching = false;
    }
    if (this.session !== session && this.#fault) throw this.#fault;
    return this.session === session;
  }

  #showOpening(session: Session): Promise<void> {
    const { config } = this.#host.settings;
    this.#openingShown = JSON.stringify(config);
    return session.showOpening(config);
  }

  #rest(): void {
    this.board = null;
    this.#enter('ready');
    this.settle();
  }

  #begin(state: ArcadeState, config: RunConfig, beforeTelling?: () => void): void {
    this.board = this.#boardFor(config);
    this.held = false;
    this.#showMoving = true;
    this.#enter(state, beforeTelling);
  }

  #boardFor(config: RunConfig): Scoreboard {
    return new Scoreboard(config, this.#host.settings.best(config));
  }

  #hold(held: boolean): void {
    this.held = held;
    this.followSight();
    this.#host.showDetails();
  }

  #enter(state: ArcadeState, beforeTelling?: () => void): void {
    const previous = this.state;
    this.state = state;
    this.#host.showState();
    beforeTelling?.();
    if (state !== previous) this.#host.emit('game-state', { state, previous });
  }
}

import type { CSSResult, TemplateResult } from 'lit';
import type { SessionHost } from '../play/contract.js';
import type { Director } from './director.js';
import type { GameCard } from './game-card.js';
import type { Settings } from './values/settings.js';
import type { Translator } from './words/translator.js';

export type ScreenName = 'start' | 'play' | 'pause' | 'settings' | 'over' | 'replay' | 'error';

/** What the templates draw from and act on. */
export interface CabinetParts {
  readonly host: HTMLElement;
  readonly card: GameCard;
  readonly settings: Settings;
  readonly director: Director;
  readonly words: Translator;
  /** The screen that is drawn. */
  readonly screen: ScreenName;
  /** The focusable cover over the canvas. */
  readonly surface: HTMLElement;
  /** Starts a run because the visitor asked. */
  play(): void;
  /** Hands changed settings to the engine and the screen. */
  applySettings(): void;
  /** Draws another screen now, and moves the focus to its main button if the game has it. */
  showState(): void;
  showDetails(): void;
}

/** The part of the interface that loads beside the engine. */
export interface LateScreens {
  readonly styles: readonly CSSResult[];
  readonly session: Pick<SessionHost, 'onDevice' | 'onGamepad' | 'onTurn'>;
  /** The screen that the state calls for. */
  readonly screen: ScreenName;
  /** The id of the text that says how to play. */
  readonly helpId: string;
  /** The state has changed, and is about to be drawn. */
  followState(): void;
  /** The page's own control has pressed an action. */
  notePagePress(): void;
  renderHud(): unknown;
  renderHints(): unknown;
  renderPanel(): unknown;
  renderControls(): TemplateResult;
}

/** A text, or one for each plural form. `{count}` stands for the number, which also picks the form. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** The texts that show before the engine has loaded. */
export type EarlyMessageName = 'runner' | 'shooter' | 'play' | 'loading' | 'error' | 'retry';

export type MessageName =
  | EarlyMessageName
  | 'playAgain'
  | 'watchAgain'
  | 'pause'
  | 'resume'
  | 'restart'
  | 'mute'
  | 'settings'
  | 'fullscreen'
  | 'done'
  | 'stopWatching'
  | 'paused'
  | 'gameOver'
  | 'timeUp'
  | 'newBest'
  | 'goalReached'
  | 'demo'
  | 'replay'
  | 'score'
  | 'best'
  | 'level'
  | 'goal'
  | 'boss'
  | 'timeLeft'
  | 'livesLeft'
  | 'points'
  | 'started'
  | 'jump'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'fire'
  | 'reverse'
  | 'move'
  | 'doubleJump'
  | 'moveAndFire'
  | 'spaceKey'
  | 'tap'
  | 'click'
  | 'drag'
  | 'runnerHelp'
  | 'shooterHelp'
  | 'oneSwitchHelp'
  | 'volume'
  | 'quieter'
  | 'louder'
  | 'speed'
  | 'slower'
  | 'faster'
  | 'music'
  | 'audioCues'
  | 'highContrast'
  | 'reducedMotion'
  | 'oneSwitch';

/** Replacements for any of the built-in texts. */
export type Messages = Partial<Record<MessageName, Message>>;

export type Language = Record<MessageName, Message>;

import type { SessionOpener } from '../../play/contract.js';
import { GameSession } from '../../play/session.js';
import { GAME } from './game.js';

export const openSession: SessionOpener = (host, options) => new GameSession(GAME, host, options);

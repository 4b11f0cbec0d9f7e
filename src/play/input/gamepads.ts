/** What the pads hold, as bits. */
export const PAD = { primary: 1, start: 2, up: 4, down: 8, left: 16, right: 32 } as const;

/** By the index of a button in the standard mapping: face buttons, shoulders and triggers all act. */
const BUTTON_BITS = [1, 1, 1, 1, 1, 1, 1, 1, 0, PAD.start, 0, 0, PAD.up, PAD.down, PAD.left, PAD.right];
const DEAD_ZONE = 0.4;

function connectedPads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page has no such method, and a permissions policy makes it throw.
    return [];
  }
}

function bitsOf(pad: Gamepad): number {
  let bits = 0;
  for (let index = 0; index < BUTTON_BITS.length; index++)
    if (pad.buttons[index]?.pressed) bits |= BUTTON_BITS[index];
  const { 0: x = 0, 1: y = 0 } = pad.axes;
  if (Math.abs(x) > DEAD_ZONE) bits |= x < 0 ? PAD.left : PAD.right;
  if (Math.abs(y) > DEAD_ZONE) bits |= y < 0 ? PAD.up : PAD.down;
  return bits;
}

/** Reads every gamepad as one. Browsers send no events for buttons, so it has to be asked. */
export class Gamepads {
  held = 0;
  /** What went down, and up, between the last two polls. */
  pressed = 0;
  released = 0;
  anyConnected = false;
  /** The pad that was last used has gone since the poll before. */
  unplugged = false;
  #inUse: number | null = null;

  poll(): void {
    let held = 0;
    let inUseFound = false;
    this.anyConnected = false;
    for (const pad of connectedPads()) {
      if (!pad?.connected) continue;
      const bits = bitsOf(pad);
      if (bits) this.#inUse = pad.index;
      inUseFound ||= pad.index === this.#inUse;
      this.anyConnected = true;
      held |= bits;
    }
    this.unplugged = this.#inUse !== null && !inUseFound;
    if (this.unplugged) this.#inUse = null;
    this.pressed = held & ~this.held;
    this.released = this.held & ~held;
    this.held = held;
  }
}

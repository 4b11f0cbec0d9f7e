const PROCESSOR = `registerProcessor('recorder', class extends AudioWorkletProcessor {
  process([input]) {
    const silence = new Float32Array(128);
    this.port.postMessage([currentTime, input[0] ?? silence, input[1] ?? silence]);
    return true;
  }
})`;

/** Notes every audio context that the page opens, and records what the latest sends to the loudspeakers. */
export function installRecorder() {
  const contexts = [];
  const outputs = new Map();
  const taps = new Map();
  const { connect } = AudioNode.prototype;
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      contexts.push(this);
    }
  };
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target === this.context.destination && this instanceof GainNode) outputs.set(this.context, this);
    return connect.call(this, target, ...rest);
  };

  async function tap(context) {
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([PROCESSOR], { type: 'text/javascript' })),
    );
    const node = new AudioWorkletNode(context, 'recorder', { channelCountMode: 'explicit' });
    outputs.get(context).connect(node).connect(context.destination);
    return node;
  }

  return {
    contexts,
    /** Records `seconds` of the audio clock. `act` is called once the recording is under way. */
    async record(seconds, act = () => {}) {
      const context = contexts.at(-1);
      if (!taps.has(context)) taps.set(context, await tap(context));
      const { port } = taps.get(context);
      const began = context.currentTime;
      const blocks = [];
      let end = Infinity;
      await new Promise((resolve) => {
        port.onmessage = ({ data: [time, ...channels] }) => {
          if (time < began) return;
          if (time > end) return resolve((port.onmessage = null));
          if (blocks.push(channels) > 1) return;
          act();
          end = context.currentTime + seconds;
        };
      });
      const channel = (side) => Float32Array.from(blocks.flatMap((block) => [...block[side]]));
      return { left: channel(0), right: channel(1), rate: context.sampleRate };
    },
  };
}

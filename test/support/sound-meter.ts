/** Runs a recipe to its end. */
export function synthesise(recipe, sampleRate) {
  const synthesis = recipe(sampleRate);
  for (let slices = 0; ; slices++) {
    const { done, value } = synthesis.next();
    if (done) return { samples: value, slices };
  }
}

export const decibels = (amplitude) => 20 * Math.log10(amplitude);
export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
export const mean = (samples) => samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
const rms = (samples) => Math.sqrt(mean(samples.map((sample) => sample * sample)));

/** The RMS level in dBFS of each window, `hop` seconds apart. Past the end is silence. */
export function levels(samples, sampleRate, seconds, hop = seconds) {
  const size = Math.round(seconds * sampleRate);
  const found = [];
  for (let from = 0; from === 0 || from + size <= samples.length; from += Math.round(hop * sampleRate)) {
    const part = samples.subarray(from, from + size);
    found.push(decibels(rms(part) * Math.sqrt(part.length / size)));
  }
  return found;
}

/** The level of the loudest tenth of a second. */
export const loudness = (samples, sampleRate) => Math.max(...levels(samples, sampleRate, 0.1, 0.02));

/** How far each sample is from the straight line through the two before it. A click stands out. */
export const kinks = (samples) =>
  samples.subarray(2).map((sample, index) => sample - 2 * samples[index + 1] + samples[index]);

/** The amplitude of one frequency, through a Hann window. */
export function amplitudeAt(samples, sampleRate, hertz) {
  let real = 0;
  let imaginary = 0;
  samples.forEach((sample, index) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * index) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hertz * index) / sampleRate);
    imaginary += windowed * Math.sin((2 * Math.PI * hertz * index) / sampleRate);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

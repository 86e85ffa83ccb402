// Numbers and codes as people read them.

export const ABSENT = '–';

export const VERDICT_TONES = { approved: 'good', neutral: 'neutral', erroneous: 'bad' };

export const fixed = (value, digits, unit = '') => (value == null ? ABSENT : `${value.toFixed(digits)} ${unit}`.trim());

export const count = (value) => (value == null ? ABSENT : Math.round(value).toLocaleString('en'));

export const speed = (metresPerSecond) => fixed(metresPerSecond == null ? null : metresPerSecond * 3.6, 0, 'km/h');

export const clock = (time) => new Date(time * 1000).toLocaleTimeString('en-GB');

export function latency(seconds) {
  if (seconds == null) return ABSENT;
  return seconds < 1e-3 ? fixed(seconds * 1e6, seconds < 1e-5 ? 1 : 0, 'µs') : fixed(seconds * 1e3, 1, 'ms');
}

export function duration(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${Math.floor(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** `passenger-car` and `radarMatch` as words. */
export const spaced = (code) => code.replaceAll('-', ' ').replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();

export const capital = (code) => spaced(code).replace(/^./, (first) => first.toUpperCase());

export const bundleName = (symbolic) => symbolic.replace(/^org\.wayguard\./, '');

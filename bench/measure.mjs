import assert from 'node:assert/strict';
import { do_not_optimize, measure } from 'mitata';

const ROUND_NANOSECONDS = 50e6;
/** An action that takes longer gets one round, or one call if it is warm. */
const SLOW_NANOSECONDS = 300e6;

/** The text for a target's cell. */
export function target(isMet, text) {
  return isMet ? text : `${text} (missed)`;
}

/**
 * Nanoseconds for each action: the best of the rounds' medians. The rounds alternate between the actions, so that
 * a slow spell of the machine hits all alike. Each action must give `answer` before it is timed.
 */
export async function race(actions, answer, rounds = 9, isWarm = false) {
  const times = {};
  const slow = new Set();
  for (const [name, action] of Object.entries(actions)) {
    const start = performance.now();
    assert.equal(action(), answer, `${name} gave a wrong answer`);
    times[name] = (performance.now() - start) * 1e6;
    if (isWarm && times[name] > SLOW_NANOSECONDS) slow.add(name);
  }
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(actions)) {
      if (slow.has(name) || (round > 0 && times[name] > SLOW_NANOSECONDS)) continue;
      const action = actions[name];
      const { p50 } = await measure(() => do_not_optimize(action()), {
        min_cpu_time: ROUND_NANOSECONDS,
        min_samples: 3,
        warmup_samples: 1,
      });
      times[name] = round === 0 ? p50 : Math.min(times[name], p50);
    }
  }
  return times;
}

export const figure = (number) =>
  Number(number.toPrecision(number < 10 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 4 });

export function duration(nanoseconds) {
  const [scale, unit] = [
    [1e9, 's'],
    [1e6, 'ms'],
    [1e3, 'µs'],
  ].find(([scale]) => nanoseconds >= scale) ?? [1, 'ns'];
  return `${figure(nanoseconds / scale)} ${unit}`;
}

export function table(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** A row that compares us with one peer. */
export function versus(work, ours, peer, theirs, floor) {
  const ratio = theirs / ours;
  return [
    work,
    duration(ours),
    peer,
    duration(theirs),
    `${figure(ratio)}×`,
    floor ? target(ratio >= floor, `${floor}×`) : '',
  ];
}

export const VERSUS = ['Work', 'lawful', 'Peer', 'Its time', 'Ratio', 'Floor'];

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

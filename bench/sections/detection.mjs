// How many mechanical faults the verifier finds. MISSED=1 lists the others.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { verifyEqualityContract } from '../../dist/contract.js';
import { combineHashes, combineHashesUnordered, hash } from '../../dist/index.js';
import { mutantsOf } from '../detection/mutants.mjs';
import { CLASSES, demand, order, textHash } from '../detection/sound-classes.mjs';
import { duration, table, target } from '../measure.mjs';

const SCOPE = { combineHashes, combineHashesUnordered, hash, textHash, order, demand };
const compile = (source) => new Function(...Object.keys(SCOPE), `return ${source}`)(...Object.values(SCOPE));

function outcome(action) {
  try {
    return action();
  } catch {
    return 'threw';
  }
}

/**
 * All that a caller may rely on, over every combination of the pools: the verdicts, the signs of the order, and that
 * hashes are integers, alike for equal values and not blind to an argument. Which integer a hash is, is no behaviour.
 */
function behaviourOf(Type, pools) {
  const rows = pools.reduce((all, pool) => all.flatMap((row) => pool.map((value) => [...row, value])), [[]]);
  const valid = rows.filter((row) => outcome(() => new Type(...row)) !== 'threw');
  const [values, twins] = [1, 2].map(() => valid.map((row) => new Type(...structuredClone(row))));
  const [hashes, twinHashes] = [values, twins].map((all) => all.map((value) => outcome(() => value.hashCode())));
  const facts = hashes.map(Number.isInteger);
  const counts = pools.map(() => false);
  values.forEach((a, first) => {
    facts.push(...[a, null, undefined, {}, 1].map((other) => outcome(() => a.equals(other))));
    twins.forEach((b, second) => {
      const isEqual = outcome(() => a.equals(b));
      const hashAlike = hashes[first] === twinHashes[second];
      facts.push(isEqual, isEqual === true && hashAlike, a.compareTo && outcome(() => Math.sign(a.compareTo(b)) + 0));
      const differing = pools.flatMap((_, index) => (valid[first][index] === valid[second][index] ? [] : index));
      if (differing.length === 1 && !hashAlike) counts[differing[0]] = true;
    });
  });
  return [facts, counts].join();
}

const findingsOf = (Type, args, thorough) => {
  const { violations, warnings } = verifyEqualityContract(Type, { args, thorough });
  return [...violations, ...warnings].map(({ law, witnesses }) => `${law} ${witnesses.map(({ source }) => source)}`);
};

const tally = {};
const times = { plain: [], thorough: [] };
for (const [Sound, args, pools] of CLASSES) {
  assert.deepEqual(findingsOf(Sound, args, false), [], `${Sound.name} is not sound`);
  const doubts = findingsOf(Sound, args, true);
  const behaviour = behaviourOf(Sound, pools);
  for (const [mode, runs] of Object.entries(times)) {
    const five = [1, 2, 3, 4, 5].map(() => {
      const start = performance.now();
      findingsOf(Sound, args, mode === 'thorough');
      return (performance.now() - start) * 1e6;
    });
    runs.push(five.sort((a, b) => a - b)[2]);
  }
  if (process.env.MISSED) console.log(Sound.name, doubts);

  for (const { method, change, source } of mutantsOf(Sound)) {
    const Mutant = compile(source);
    const run = () => behaviourOf(Mutant, pools);
    if (outcome(() => runInNewContext('run()', { run }, { timeout: 1000 })) === behaviour) continue;
    const isFound = findingsOf(Mutant, args, true).some((finding) => !doubts.includes(finding));
    const isFoundByDefault = findingsOf(Mutant, args, false).length > 0;
    for (const key of [method, 'All']) {
      const counts = (tally[key] ??= [0, 0, 0]);
      [true, isFoundByDefault, isFound].forEach((counted, index) => (counts[index] += counted));
    }
    if (!isFound && process.env.MISSED) console.log(`  ${method}: ${change}`);
  }
}

const share = (part, whole) => `${part} (${((100 * part) / whole).toFixed(1)}%)`;
table(
  `Faults found in mutants of ${CLASSES.length} classes (floor under thorough: 90%)`,
  ['Mutated', 'Mutants that change behaviour', 'Found by default', 'Found under `thorough`'],
  ['equals', 'hashCode', 'compareTo', 'All'].map((key) => {
    const [all, plain, thorough] = tally[key];
    return [key, all, share(plain, all), target(key !== 'All' || thorough >= 0.9 * all, share(thorough, all))];
  }),
);
table(
  'The time to verify one of these classes (limit by default: 50 ms)',
  ['Mode', 'Median', 'Slowest'],
  Object.entries(times).map(([mode, runs]) => {
    runs.sort((a, b) => a - b);
    return [
      mode,
      duration(runs[runs.length >> 1]),
      target(mode !== 'plain' || runs.at(-1) < 50e6, duration(runs.at(-1))),
    ];
  }),
);

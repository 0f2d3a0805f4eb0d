import { GCProfiler } from 'node:v8';
import { deepChecker, differences, equals, hash, HashMap, inAnyOrder } from '../../dist/index.js';
import { matchers } from '../../dist/matchers.js';
import { figure, race, table, target, times } from '../measure.mjs';
import workloads, { order, shuffled } from '../workloads.mjs';

const SIZE = 2000;
// Shows what caches and the garbage collector alone do to a table that grows.
const BASELINE = 'For scale: a native Map, joined keys';
const nest = (depth, leaf) => times(depth, String).reduce((next) => ({ next }), leaf);
const changed = (n) => times(n, (id) => ({ ...order(id), reference: 'changed' }));
const linked = (n, mark) => {
  const nodes = times(n, (id) => ({ value: id === n - 1 ? mark : 0 }));
  return nodes.map((node, at) => Object.assign(node, { previous: nodes[at - 1], next: nodes[at + 1] }));
};
const on = (make, work) => (n) => {
  const inputs = make(n);
  return () => work(...inputs);
};
const fails = (a, b) => matchers.toEqualValue.call({}, a, b).message().length < 8000;

const WORK = {
  '`equals`, records': on(workloads.records, equals),
  '`equals`, a reversed Set': on(workloads['set, reversed'], equals),
  '`equals`, a Set whose members differ 12 levels down': on(
    (n) => [new Set(times(n, (id) => nest(12, id))), new Set(times(n, (id) => nest(12, n - 1 - id)))],
    equals,
  ),
  '`equals`, a chain': on((n) => [nest(n, 0), nest(n, 0)], equals),
  '`differences`, every record changed': on(
    (n) => [times(n, order), changed(n)],
    (a, b) => differences(a, b).length === a.length,
  ),
  '`differences`, doubly linked nodes': on(
    (n) => [linked(n, 1), linked(n, 2)],
    (a, b) => differences(a, b).length === 1,
  ),
  '`hash`, records': on(workloads.records, (a, b) => hash(a) === hash(b)),
  '`inAnyOrder`, reversed records': on((n) => [times(n, order), times(n, order).reverse()], inAnyOrder().equals),
  '`ignoringOrder()`, shuffled records': on(
    (n) => [times(n, order), shuffled(times(n, order))],
    deepChecker().ignoringOrder().equals,
  ),
  'HashMap, pair keys': on(
    (n) => [times(n, (id) => [[id, -id], id])],
    (entries) => new HashMap(entries).size === entries.length,
  ),
  [BASELINE]: on(
    (n) => [times(n, (id) => [id, -id])],
    (keys) => new Map(keys.map((key) => [key.join(), key])).size === keys.length,
  ),
  'A message, every record changed': on((n) => [times(n, order), changed(n)], fails),
  'A message, disjoint Sets': on((n) => [new Set(times(n, order)), new Set(changed(n))], fails),
};

/** The heap's growth, and all that was collected on the way. */
function allocatedBy(action) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  action();
  const grown = process.memoryUsage().heapUsed - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), grown);
}

const rows = [];
for (const [name, prepare] of Object.entries(WORK)) {
  // Ten small runs make as much garbage as one large, so both sides pay for its collection.
  const [once, large] = [prepare(SIZE), prepare(10 * SIZE)];
  const small = () => times(10, once).every(Boolean);
  const time = await race({ small, large }, true, 20);
  const memory = (10 * allocatedBy(large)) / allocatedBy(small);
  rows.push([
    name,
    ...[(10 * time.large) / time.small, memory].map((ratio) =>
      target(ratio <= 20 || name === BASELINE, `${figure(ratio)}×`),
    ),
  ]);
}
table('Growth from 2,000 to 20,000 elements (limit 20×)', ['Work', 'Time', 'Memory allocated'], rows);

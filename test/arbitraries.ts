// Values are generated as recipes, so that one recipe can be built twice, reordered, unrolled or changed at a leaf.
import fc from 'fast-check';
import { combineHashes, deriveEquatable, equalityChecker, Equatable, HashMap, HashSet } from 'lawful';

export class Box {
  #content;
  constructor(content?) {
    this.#content = content;
  }
  fill(content) {
    this.#content = content;
  }
  [Equatable.equals](other, recur) {
    return recur(this.#content, other.#content);
  }
  [Equatable.hashCode](recur) {
    return combineHashes(recur(this.#content));
  }
}

export class Derived {
  content;
  constructor(content?) {
    this.content = content;
  }
}
deriveEquatable(Derived, equalityChecker().compare('content'));

/** Its method goes on after a part that differs. */
export class Either {
  constructor(first, second) {
    Object.assign(this, { first, second });
  }
  [Equatable.equals](other, recur) {
    return recur(this.first, other.first) || recur(this.second, other.second);
  }
  [Equatable.hashCode]() {
    return 0;
  }
}

/** Like a Box, with no equality of its own. */
class Vault {
  #content;
  fill(content) {
    this.#content = content;
    return this.#content;
  }
}

class Instance {}
const SYMBOL = Symbol('key');
const KEYS = ['a', 'b', SYMBOL];

const LEAVES = [
  ...[0, -0, 1, 1.5, NaN, 1n, '', 'a', true, null, undefined, SYMBOL, Math.abs].map((value) => () => value),
  () => new Date(5),
  () => /a/g,
  () => new Number(1),
  () => Uint8Array.of(1, 2),
  () => Float64Array.of(NaN),
  () => new URL('https://example.test/'),
];

const assign = (target, parts) => parts.forEach(([index, part]) => (target[KEYS[index]] = part));
const inOrder = (parts) => parts.toSorted(([a], [b]) => a - b).map(([, part]) => part);

const CONTAINERS = {
  array: [() => [], (array, parts) => array.push(...inOrder(parts))],
  record: [() => ({}), assign],
  instance: [() => new Instance(), assign],
  error: [() => new Error('x'), assign],
  // Wrapped, so that two equal members are never one and the same.
  set: [() => new Set(), (set, parts) => parts.forEach(([, part]) => set.add([part]))],
  mapValues: [() => new Map(), (map, parts) => parts.forEach(([index, part]) => map.set(index, part))],
  mapKeys: [() => new Map(), (map, parts) => parts.forEach(([index, part]) => map.set([part], index % 2))],
  hashMap: [() => new HashMap(), (map, parts) => parts.forEach(([index, part]) => map.set([index], part))],
  hashSet: [() => new HashSet(), (set, parts) => parts.forEach(([index]) => set.add([index]))],
  box: [() => new Box(), (box, parts) => box.fill(inOrder(parts))],
  derived: [() => new Derived(), (derived, parts) => (derived.content = inOrder(parts))],
  vault: [() => new Vault(), (vault, parts) => vault.fill(inOrder(parts))],
};

const allBut = (...kinds) => Object.keys(CONTAINERS).filter((kind) => !kinds.includes(kind));

function recipes(cyclic, leaves = LEAVES.length, kinds = allBut('vault')) {
  const part = fc.oneof(fc.record({ leaf: fc.nat(leaves - 1) }), fc.record({ link: fc.nat(6) }));
  const node = fc.record({ kind: fc.constantFrom(...kinds), parts: fc.array(part, { maxLength: KEYS.length }) });
  return fc.array(node, { minLength: 1, maxLength: 6 }).map((nodes) =>
    nodes.map(({ kind, parts }, at) => ({
      kind,
      parts: parts.map((part) => {
        if (!('link' in part)) return part;
        if (cyclic) return { link: part.link % nodes.length };
        return at + 1 < nodes.length ? { link: at + 1 + (part.link % (nodes.length - at - 1)) } : { leaf: 0 };
      }),
    })),
  );
}

export const recipe = fc.oneof(recipes(false), recipes(true));

const anyOf = (kinds) => fc.oneof(...[false, true].map((cyclic) => recipes(cyclic, LEAVES.length, kinds)));

/** With private fields that only a test can read. */
export const privateRecipe = anyOf([...allBut(), 'vault', 'vault']);

/** With no private field at all. */
export const publicRecipe = anyOf(allBut('vault', 'box', 'hashMap', 'hashSet'));

/** So few kinds and leaves that independent values are often equal. */
export const smallRecipe = fc
  .constantFrom('array', 'set', 'mapKeys', 'box', 'derived')
  .chain((kind) => recipes(true, 2, [kind]));

/** `copies` unrolls every cycle that many times, which leaves the unfolding as it is. */
export function build(nodes, { copies = 1, reversed = false, frozen = false } = {}) {
  const layers = Array.from({ length: copies }, () => nodes.map(({ kind }) => CONTAINERS[kind][0]()));
  layers.forEach((layer, depth) =>
    nodes.forEach(({ kind, parts }, at) => {
      const next = layers[(depth + 1) % copies];
      const values = parts.map((part, index) => [
        index,
        'link' in part ? next[part.link] : 'value' in part ? part.value : LEAVES[part.leaf](),
      ]);
      CONTAINERS[kind][1](layer[at], reversed ? values.reverse() : values);
      if (frozen && (kind === 'array' || kind === 'record')) Object.freeze(layer[at]);
    }),
  );
  return layers[0][0];
}

/** The recipe with one reachable leaf replaced by a value that occurs nowhere else, if it has such a leaf. */
export function withChangedLeaf(nodes, choice) {
  const reachable = new Set([0]);
  const leaves = [];
  for (const at of reachable) {
    if (nodes[at].kind === 'hashSet') continue;
    nodes[at].parts.forEach((part, index) => ('link' in part ? reachable.add(part.link) : leaves.push([at, index])));
  }
  if (leaves.length === 0) return undefined;
  const [at, index] = leaves[choice % leaves.length];
  return nodes.with(at, { ...nodes[at], parts: nodes[at].parts.with(index, { value: 'changed' }) });
}

/** Equality of unfoldings by its definition: start from all pairs, and strike out those that fail. For `smallRecipe`. */
export function unfoldAlike(first, second) {
  const alike = first.map((a) => second.map((b) => a.kind === b.kind && a.parts.length === b.parts.length));
  const same = (a, b) => ('link' in a && 'link' in b ? alike[a.link][b.link] : 'leaf' in a && a.leaf === b.leaf);
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const holds = (a, b) =>
    orders([...a.parts.keys()]).some((order) =>
      order.every((to, from) => {
        const mayMove = a.kind === 'set' || (a.kind === 'mapKeys' && to % 2 === from % 2);
        return (to === from || mayMove) && same(a.parts[from], b.parts[to]);
      }),
    );
  for (let changed = true; changed;) {
    changed = false;
    for (const [i, a] of first.entries()) {
      for (const [j, b] of second.entries()) {
        if (!alike[i][j] || holds(a, b)) continue;
        alike[i][j] = false;
        changed = true;
      }
    }
  }
  return alike[0][0];
}

export function nest(depth, wrap, value) {
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

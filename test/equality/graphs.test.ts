import { deepChecker, differences, equals, Equatable, hash, HashMap, inAnyOrder } from 'lawful';
import { describe, expect, test } from 'vitest';
import { Box, Derived, Either, nest } from '../arbitraries.js';
import { expectEqual, expectUnequal } from '../verdicts.js';

describe.each([
  ['arrays', (inner) => [inner]],
  ['Sets', (inner) => new Set([inner])],
  ['Sets with a sibling', (inner) => new Set([inner, []])],
  ['Map keys', (inner) => new Map([[inner, 1]])],
  ['Map values', (inner) => new Map([[1, inner]])],
  ['derived Equatables', (inner) => new Derived(inner)],
  ['HashMap values', (inner) => new HashMap([[1, inner]])],
])('nested %s', (name, wrap) => {
  // The mutation run repeats this hundreds of times. A walk leaves the stack after 32 levels.
  const depth = process.env.MUTATION_PART ? 300 : /arrays|derived/.test(name) ? 100_000 : 20_000;
  test(`${depth} levels cost no stack`, () => {
    const value = nest(depth, wrap, [1]);
    const [same, other] = [nest(depth, wrap, [1]), nest(depth, wrap, [2])];
    expect([equals(value, same), hash(value) === hash(same)]).toEqual([true, true]);
    expect([equals(value, other), hash(value) === hash(other), differences(value, other).length > 0]).toEqual([
      false,
      false,
      true,
    ]);
  });
});

test('a deep difference has its whole path', () => {
  const [only, ...rest] = differences(...[1, 2].map((leaf) => nest(100_000, (next) => ({ next }), leaf)));
  expect([only.path.length, only.actual, rest.length]).toEqual([100_000, 1, 0]);
});

describe.each([
  ['arrays', (inner) => [inner, inner]],
  ['Sets', (inner) => new Set([[inner], [inner]])],
  [
    'Maps',
    (inner) =>
      new Map([
        [[inner], inner],
        [{}, inner],
      ]),
  ],
  ['Equatables', (inner) => new Box([inner, inner])],
  ['derived Equatables', (inner) => new Derived([inner, inner])],
])('shared nodes in %s', (_name, wrap) => {
  test('cost no exponential time', () => {
    expectEqual(nest(60, wrap, [0]), nest(60, wrap, [0]));
    expectUnequal(nest(60, wrap, [0]), nest(60, wrap, [1]));
    expectUnequal([nest(60, wrap, [0]), 1], [nest(60, wrap, [0]), 2]);
  });
});

describe.each([
  ['arrays', (nodes) => [...nodes], 150],
  ['Sets', (nodes) => new Set(nodes), 40],
  ['Map keys', (nodes) => new Map(nodes.map((node) => [node, 0])), 40],
  ['Equatables', (nodes) => new Box([...nodes]), 40],
  ['derived Equatables', (nodes) => new Derived([...nodes]), 40],
])('every node linked to every other through %s', (_name, link, size) => {
  const clique = (labelOf) => {
    const nodes = Array.from({ length: size }, (_, index) => ({ label: labelOf(index) }));
    for (const node of nodes) node.links = link(nodes);
    return nodes[0];
  };
  test('with labels', () => {
    expectEqual(clique(String), clique(String));
    expectUnequal(
      clique(String),
      clique((index) => (index === size - 1 ? 'odd' : String(index))),
    );
  });
  test('without', () => {
    expectEqual(
      clique(() => 0),
      clique(() => 0),
    );
    expectUnequal(
      clique(() => 0),
      clique((index) => (index === size - 1 ? 1 : 0)),
    );
  });
});

function ring(labels, make = (label) => ({ label }), link = (node, next) => (node.next = next)) {
  const nodes = labels.map(make);
  nodes.forEach((node, index) => link(node, nodes[(index + 1) % nodes.length], labels[index]));
  return nodes[0];
}

test('long rings compare by what they unfold to', () => {
  const zeros = (length) => Array(length).fill(0);
  expectEqual(ring(zeros(97)), ring(zeros(101)));
  expectUnequal(ring(zeros(97)), ring([...zeros(1000), 1]));
  expectEqual({ label: 1, next: ring([2, 1]) }, ring([1, 2]));
  const boxes = (labels) =>
    ring(
      labels,
      () => new Box(),
      (box, next, label) => box.fill([label, next]),
    );
  expectEqual(boxes(zeros(900)), boxes(zeros(900)));
  expectUnequal(boxes(zeros(900)), boxes([...zeros(899), 1]));
});

test('exceptions hold round a cycle', () => {
  const by = deepChecker().ignoring('**.label').using('**.next', inAnyOrder());
  const make = (labels) => ring(labels, undefined, (node, next) => (node.next = [next, 1]));
  expectEqual(make([1, 2]), make([3]), by);
});

describe('an assumption does not outlive the comparison that fails', () => {
  // Each child points at its parent, so the children are "equal" for as long as the parents are assumed to be.
  const family = (mark) => {
    const parent = { children: [] };
    parent.children.push(nest(50, (inner) => [inner], { parent }));
    parent.mark = nest(200, (inner) => [inner], mark);
    return parent;
  };

  test("through a method's costly answer, which is otherwise remembered", () => {
    const make = (mark, depth) => {
      const parent = { children: [] };
      const child = new Box([Array(200).fill(0), parent]);
      Object.assign(parent, { children: [child], mark });
      return new Either(
        nest(depth, (inner) => [inner], parent),
        child,
      );
    };
    for (let depth = 0; depth < 40; depth++) expectUnequal(make(1, depth), make(2, depth));
  });

  test('after a false recur', () => {
    const [a, b] = [family(1), family(2)];
    expectUnequal(new Either(a, a.children[0]), new Either(b, b.children[0]));
  });

  test('after a rejected Set candidate', () => {
    const make = (order, pick) => {
      const families = order.map(family);
      return [new Set(families), nest(300, (inner) => [inner], families[pick].children[0])];
    };
    expectUnequal(make([1, 2], 0), make([2, 1], 0));
    expectEqual(make([1, 2], 0), make([2, 1], 1));
  });
});

describe("users' methods", () => {
  class Link {
    constructor(next) {
      this.next = next;
    }
    equals(other) {
      return equals(this.next, other.next);
    }
    hashCode() {
      return hash(this.next) + 1;
    }
  }

  test.each([
    ['recur', (inner) => new Box(inner)],
    ['recur and containers', (inner) => new Box({ list: [new Map([[1, inner]])] })],
    ['equals', (inner) => new Link(inner)],
  ])('may nest 1,000 levels through %s, and say why they cannot nest further', (_name, wrap) => {
    expectEqual(nest(1000, wrap, 0), nest(1000, wrap, 0));
    expect(equals(nest(1000, wrap, 0), nest(1000, wrap, 1))).toBe(false);
    expect(differences(nest(1000, wrap, 0), nest(1000, wrap, 1))).toHaveLength(1);
    expect(() => equals(nest(50_000, wrap, 0), nest(50_000, wrap, 0))).toThrow(/nested too deeply/);
    expect(() => hash(nest(50_000, wrap, 0))).toThrow(/nested too deeply/);
    expectEqual(nest(1000, wrap, 0), nest(1000, wrap, 0));
  });

  test('may throw, and may catch what recur throws', () => {
    const bomb = () => ({
      get value() {
        throw new RangeError('boom');
      },
    });
    class Careful extends Box {
      [Equatable.equals](other, recur) {
        try {
          return super[Equatable.equals](other, recur);
        } catch {
          return true;
        }
      }
    }
    const [a, b] = [bomb, bomb].map((make) => nest(100, (inner) => [inner], make()));
    expect(() => equals(new Box(a), new Box(b))).toThrow('boom');
    expect(equals([new Careful(a), 1], [new Careful(b), 1])).toBe(true);
    expect(() => equals([new Careful(a), a], [new Careful(b), b])).toThrow('boom');
  });
});

test('a grid of Sets whose nodes differ only far away', () => {
  const grid = (size, arrange) => {
    const nodes = Array.from({ length: size * size }, (_, at) => ({ isLast: at === size * size - 1 }));
    for (const [at, node] of nodes.entries()) {
      const around = [at % size > 0 && at - 1, at % size < size - 1 && at + 1, at - size, at + size];
      node.links = new Set(arrange(around.map((index) => nodes[index]).filter(Boolean)));
    }
    return nodes[0];
  };
  expect(
    equals(
      grid(24, (links) => links),
      grid(24, (links) => links.reverse()),
    ),
  ).toBe(true);
});

test.each([1, 2, 3, 7, 15, 31])('a cycle is noticed when recur wraps it in %i fresh arrays', (wrappers) => {
  class Node {
    next = this;
    wrapped() {
      return nest(wrappers, (inner) => [inner], this.next);
    }
    [Equatable.equals](other, recur) {
      return recur(this.wrapped(), other.wrapped());
    }
    [Equatable.hashCode](recur) {
      return recur(this.wrapped());
    }
  }
  expectEqual(new Node(), new Node());
  expectEqual([new Node(), new Node()], [new Node(), new Node()], inAnyOrder());
});

test('one change among doubly linked elements is one difference', () => {
  const linked = (mark) => {
    const nodes = Array.from({ length: 3000 }, (_, at) => ({ value: at === 1500 ? mark : 0 }));
    return nodes.map((node, at) => Object.assign(node, { previous: nodes[at - 1], next: nodes[at + 1] }));
  };
  expect(differences(linked(1), linked(2)).map(({ actual, expected }) => [actual, expected])).toEqual([[1, 2]]);
});

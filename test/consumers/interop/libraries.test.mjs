import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Equatable as EsfxEquatable } from '@esfx/equatable';
import { type } from 'arktype';
import * as effect3 from 'effect-3';
import * as effect4 from 'effect-4';
import fc from 'fast-check';
import { check, collectFailures, equals, hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
import * as valibot from 'valibot';
import { z } from 'zod';

/** Equal by id, so that a comparison of fields would give another verdict. */
const entity = (equalsKey, hashKey) =>
  class {
    constructor(id, note) {
      Object.assign(this, { id, note });
    }
    [equalsKey](other) {
      return other.id === this.id;
    }
    [hashKey]() {
      return this.id;
    }
  };

function assertValue(value, same, other) {
  assert.deepEqual([equals(value, same), equals(same, value), hash(value) === hash(same)], [true, true, true]);
  for (const stranger of [other, null, {}, []])
    assert.deepEqual([equals(value, stranger), equals(stranger, value)], [false, false]);
}

for (const [name, equalsKey, hashKey] of [
  ['Effect 3', effect3.Equal.symbol, effect3.Hash.symbol],
  ['Effect 4', effect4.Equal.symbol, effect4.Hash.symbol],
  ['@esfx/equatable', EsfxEquatable.equals, EsfxEquatable.hash],
]) {
  test(`the protocol of ${name}`, () => {
    const Entity = entity(equalsKey, hashKey);
    assertValue(new Entity(1, 'a'), new Entity(1, 'b'), new Entity(2, 'a'));
    assert.equal(
      verifyEqualityContract(Entity, { args: generated(fc.tuple(fc.nat(), fc.string())), ignored: [1] }).ok,
      true,
    );
  });
}

for (const [name, { BigDecimal, Chunk, Data, Duration, HashMap, HashSet, Option }] of [
  ['Effect 3', effect3],
  ['Effect 4', effect4],
]) {
  test(`the values of ${name}`, () => {
    class Point extends Data.Class {}
    assertValue(Option.some(1), Option.some(1), Option.some(2));
    assertValue(Option.some(1), Option.some(1), Option.none());
    assertValue(Chunk.make(1, 2), Chunk.append(Chunk.make(1), 2), Chunk.make(2, 1));
    assertValue(HashSet.make(1, 2), HashSet.make(2, 1), HashSet.make(1));
    assertValue(HashMap.make(['a', 1]), HashMap.make(['a', 1]), HashMap.make(['a', 2]));
    assertValue(Duration.seconds(60), Duration.minutes(1), Duration.seconds(1));
    assertValue(BigDecimal.make(10n, 1), BigDecimal.make(1n, 0), BigDecimal.make(2n, 0));
    assertValue(new Point({ x: 1 }), new Point({ x: 1 }), new Point({ x: 2 }));
  });
}

for (const [name, schema] of [
  ['Zod', z.object({ lines: z.array(z.number()) })],
  ['Valibot', valibot.object({ lines: valibot.array(valibot.number()) })],
  ['ArkType', type({ lines: 'number[]' })],
]) {
  test(`conformsTo takes a schema of ${name}`, () => {
    const paths = (lines) =>
      collectFailures((asserter) => asserter.conformsTo(schema, { lines })).map(({ path }) => path);
    assert.deepEqual(
      [paths([1]), paths(['a', 1, 'b'])],
      [
        [],
        [
          ['lines', 0],
          ['lines', 2],
        ],
      ],
    );
  });
}

test("Valibot's issues in a Set or a Map have a path that can be read", () => {
  const schema = valibot.object({
    tags: valibot.set(valibot.number()),
    stock: valibot.map(valibot.any(), valibot.number()),
  });
  const value = { tags: new Set([1, 'a']), stock: new Map([[{ id: 1 }, 'a']]) };
  assert.throws(() => check((asserter) => asserter.conformsTo(schema, value)), /: tags\[1\]: .*stock\[\{"id":1\}\]: /);
});

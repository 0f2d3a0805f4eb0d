import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';

const require = createRequire(import.meta.url);
const load = async (loader) =>
  Object.assign({}, ...(await Promise.all(['lawful', 'lawful/path', 'lawful/matchers'].map(loader))));
const [esm, cjs] = [await load((entry) => import(entry)), await load((entry) => require(entry))];

test('the copies are separate', () => assert.notEqual(esm.HashMap, cjs.HashMap));

for (const [name, maker, user] of [
  ['CommonJS accepts from ESM', esm, cjs],
  ['ESM accepts from CommonJS', cjs, esm],
]) {
  test(`${name}: Equatables`, () => {
    class Node {
      constructor(id) {
        Object.assign(this, { id, next: this, note: Math.random() });
      }
    }
    maker.deriveEquatable(Node, maker.equalityChecker().compareAll(['id', 'next']));
    for (const make of [(n) => new Node(n), (n) => maker.CrossPath.unix(`${n}`), (n) => new maker.HashSet([[n]])]) {
      assert.deepEqual([user.equals(make(1), make(1)), user.equals(make(1), make(2))], [true, false]);
      assert.equal(user.hash(make(1)), user.hash(make(1)));
    }
  });

  test(`${name}: checkers`, () => {
    const by = maker.deepChecker().ignoring('**.id').using('tags', user.inAnyOrder());
    const [a, b] = [
      { id: 1, tags: [1, 2] },
      { id: 2, tags: [2, 1] },
    ];
    assert.equal(new user.HashSet([a, b], { by }).size, 1);
    assert.equal(
      user.matchers.toEqualBy.call(
        {},
        a,
        maker.equalityChecker(b).compare((value) => value, by),
      ).pass,
      true,
    );
    assert.match(
      user.matchers.toEqualBy.call({}, a, by, { tags: [1, 3] }).message(),
      /Missing: +3[^]*Ignored: \*\*\.id/,
    );
  });

  test(`${name}: errors`, () => {
    const failing = () => maker.enforce(false, 'no', { raising: maker.InstanceCreationFailed });
    assert.throws(
      failing,
      (error) => error instanceof user.InstanceCreationFailed && error instanceof user.AssertionFailed,
    );
    assert.equal(user.matchers.toFailAssertions.call({}, failing, 'no').pass, true);
  });
}

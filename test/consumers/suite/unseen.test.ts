// These fail on purpose, the first two only under lawful/guard. What the runner prints is checked.
import { deepChecker, Equatable } from 'lawful';
import { Money, Sealed } from './domain.js';
import { expect, mockFunction, test } from './runner.js';

test('private fields', () => {
  expect(new Sealed(1205)).toEqual(new Sealed(1250));
});

test('soft', () => {
  (expect.soft ?? expect)(new Sealed(3205)).toEqual(new Sealed(3250));
});

for (const [name, assertion] of Object.entries({
  arrayContaining: () => expect({ list: [new Money(1)] }).toEqual({ list: expect.arrayContaining([new Money(2)]) }),
  objectContaining: () =>
    expect({ a: { b: new Money(1) } }).toEqual({ a: expect.objectContaining({ b: new Money(2) }) }),
  toMatchObject: () => expect({ a: [new Money(1)] }).toMatchObject({ a: expect.arrayContaining([new Money(2)]) }),
  toEqualValue: () => expect({ a: new Money(1) }).toEqual({ a: expect.toEqualValue(new Money(2)) }),
  toEqualBy: () => expect({ a: [1] }).toEqual({ a: expect.toEqualBy(deepChecker().ignoring('id'), [2]) }),
})) {
  test(`the diff of ${name} is drawn`, assertion);
}

test('a checker in a mock matcher', () => {
  const mock = mockFunction();
  mock({ id: 1, kg: 1 });
  expect(mock).toHaveBeenCalledWith(expect.toEqualBy(deepChecker().ignoring('id'), { kg: 2 }));
});

test("a user's error", () => {
  class Faulty {
    [Equatable.equals]() {
      throw new Error('from a real object');
    }
  }
  expect([new Faulty()]).toEqual(expect.arrayContaining([new Faulty()]));
});

test('the rest of the file runs', () => {
  expect(1).toBe(1);
});

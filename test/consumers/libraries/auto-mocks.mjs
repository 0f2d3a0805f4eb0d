import { guard } from 'lawful/matchers';
import { reportOn, Sealed } from './shared.mjs';

export function testAutoMocks({ mock, mockDeep }) {
  test.each([mock, mockDeep])('an auto-mock equals only itself, and gains no key', (make) => {
    const [repository, other] = [make(), make()];
    expect({ repository }).toHaveSameState({ repository });
    for (const value of [5, {}, [], other, new Sealed(1)]) {
      expect(value).not.toEqualValue(repository);
      expect({ repository }).not.toHaveSameState({ repository: value });
      expect(new Set([repository, []])).not.toHaveSameState(new Set([value, []]));
      expect(reportOn([repository], [value])).toMatch(/Received: Mock \d+ \{\}/);
    }
    expect([repository, other].map(Reflect.ownKeys)).toEqual([['_isMockObject'], ['_isMockObject']]);
  });

  test('it is no pattern after the runner has asked it for one', () => {
    const repository = mock();
    repository.asymmetricMatch.mockReturnValue(true);
    expect(5).not.toEqualValue(repository);
  });

  test("the guard overlooks a mock's calls", () => {
    guard(expect);
    const [used, fresh] = [mock(), mock()];
    used.save(1);
    expect(new Sealed(used)).toEqual(new Sealed(fresh));
  });
}

import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { HashMap } from 'lawful';
import { generated } from 'lawful/fast-check';
import { CrossPath } from 'lawful/path';
import { describe, expect, test, vi } from 'vitest';
import rows from '../cases/paths.json';
import { expectEqual, expectMisuse, expectUnequal } from '../verdicts.js';

const { unix, windows } = CrossPath;

test("the table has Racket 8.7's answers for 41 paths", () => expect(rows).toHaveLength(41));

test.each(rows)('$convention $path', (row) => {
  const path = CrossPath.from(row.path, row.convention);
  expect({
    convention: path.convention,
    path: path.toString(),
    absolute: path.isAbsolute,
    relative: path.isRelative,
    driveRelative: path.isDriveRelative,
    directory: path.isDirectory,
    parts: path.split().map(String),
    simplified: path.simplify().toString(),
  }).toEqual(row);
});

describe.each([
  ['unix', posix, ['/', '//'], ['/']],
  ['windows', win32, ['\\', '/', '\\\\'], ['C:\\', 'd:/', '\\\\srv\\share\\']],
])('%s agrees with node:path', (convention, node, separators, roots) => {
  const element = fc.constantFrom('a', 'B', 'c.txt', '.d', 'e.tar.gz', 'f.', 'é 日', '.', '..');
  const separator = fc.constantFrom(...separators);
  const relative = fc
    .tuple(element, fc.array(fc.tuple(separator, element), { maxLength: 4 }), fc.constantFrom('', separators[0]))
    .map((parts) => parts.flat(2).join(''));
  const absolute = fc.tuple(fc.constantFrom(...roots), relative).map((parts) => parts.join(''));
  const from = (text) => CrossPath.from(text, convention);
  // Only CrossPath marks a path that ends in dots as a directory.
  const bare = (path) => String(path).replace(/(?<=.)[\\/]$/, '');

  test('on the parts of a path', () => {
    fc.assert(
      fc.property(fc.oneof(relative, absolute), (text) => {
        const path = from(text);
        expect([path.isAbsolute, bare(path.simplify()), String(path.name), path.suffix]).toEqual([
          node.isAbsolute(text),
          bare(node.normalize(text)),
          node.basename(text),
          node.extname(text),
        ]);
        expect(bare(path.parent?.simplify() ?? '.')).toBe(bare(node.normalize(node.dirname(text))));
        expectEqual(path.simplify().simplify(), path.simplify());
      }),
      { numRuns: 500 },
    );
  });

  test('on join and relative', () => {
    fc.assert(
      fc.property(absolute, absolute, relative, (base, target, part) => {
        expect(bare(from(base).add(part).simplify())).toBe(bare(node.join(base, part)));
        expect(bare(from(target).relativeTo(base))).toBe(bare(node.relative(base, target) || '.'));
      }),
      { numRuns: 500 },
    );
  });
});

test("C:a and \\\\?\\ follow Windows' rules", () => {
  expect([windows('C:a').isDriveRelative, windows('C:a').split().map(String)]).toEqual([true, ['C:', 'a']]);
  expect([windows('C:a\\..\\..').simplify(), windows('C:').add('a')].map(String)).toEqual(['C:..\\', 'C:a']);
  expect(JSON.stringify(windows('//./C:').simplify())).toBe(JSON.stringify('\\\\.\\C:'));
  const verbatim = windows('\\\\?\\C:\\a/b\\..');
  expect([verbatim.isAbsolute, verbatim.simplify().split().map(String)]).toEqual([true, ['\\\\?\\C:\\', 'a/b', '..']]);
  expect(String(windows('\\\\?\\UNC\\srv\\share\\a').parent)).toBe('\\\\?\\UNC\\srv\\share\\');
});

test('bytes survive, cannot be changed from outside, and give the order', () => {
  const bytes = fc.uint8Array({ min: 1, minLength: 1 });
  fc.assert(
    fc.property(bytes, bytes, (a, b) => {
      expect(unix(a).bytes).toEqual(a);
      expect(unix(a).compareTo(unix(b))).toBe(Buffer.compare(a, b));
    }),
  );
  const source = Uint8Array.of(0x61, 0x2f, 0xff);
  const path = unix(source);
  source.fill(1);
  path.bytes.fill(1);
  expect([...path.name.replaceSuffix('.x').bytes]).toEqual([0xff, 0x2e, 0x78]);
  expectUnequal(unix(Uint8Array.of(0xfe)), unix(Uint8Array.of(0xff)));
  expect([windows('a'), unix('\u{1f600}'), unix('\uffff')].sort(CrossPath.compare).map(String)).toEqual([
    '\uffff',
    '\u{1f600}',
    'a',
  ]);
});

test('names and suffixes', () => {
  expect(
    [unix('a/b.tar.gz').replaceSuffix('.zip'), unix('a.txt').replaceSuffix(''), unix('.rc').replaceSuffix('.old')].map(
      String,
    ),
  ).toEqual(['a/b.tar.zip', 'a', '.rc.old']);
  expect(['a', 'a/b', '..', '/'].map((text) => unix(text).isElement)).toEqual([true, false, false, false]);
  expect([unix('/').name, unix('/').parent]).toEqual([undefined, undefined]);
});

test("the current convention is the host's, and Unix in a browser", () => {
  const conventions = [{ platform: 'win32' }, { platform: 'darwin' }, undefined].map((host) => {
    vi.stubGlobal('process', host);
    const facts = [CrossPath.from('a').convention, unix('a').isHost];
    vi.unstubAllGlobals();
    return facts;
  });
  expect(conventions).toEqual([
    ['windows', false],
    ['unix', true],
    ['unix', true],
  ]);
});

test('refusals name the cause', () => {
  expectMisuse(() => unix(''), /empty/);
  expectMisuse(() => unix('a\0'), /NUL/);
  expectMisuse(() => unix(1), /string/);
  expectMisuse(() => unix('\ud800'), /surrogate/);
  expectMisuse(() => CrossPath.from('a', 'dos'), /convention/);
  expectMisuse(() => unix('a').add(windows('b')), /mixed/);
  expectMisuse(() => unix('a').add('/b'), /relative/);
  expectMisuse(() => windows('a').add('\\b'), /relative/);
  expectMisuse(() => unix('a').relativeTo('/b'), /absolute/);
  expectMisuse(() => unix('/').replaceSuffix('.a'), /name/);
  expectMisuse(() => unix('a').replaceSuffix('b'), /dot/);
});

test('it is a value', () => {
  expect(CrossPath.from).toSatisfyEqualityContract({
    args: [
      ['a/b', 'unix'],
      ['C:\\é', 'windows'],
    ],
    strict: true,
  });
  expect(CrossPath.from).toSatisfyEqualityContract({
    args: generated(fc.tuple(fc.uint8Array(), fc.constantFrom('unix', 'windows'))),
    compare: CrossPath.compare,
  });
  const path = unix('a');
  expect(windows(path)).toBeSameObject(path);
  expect(new HashMap([[path, 1]]).get(unix('a'))).toBe(1);
  expect(() => expect(path).toEqualValue(windows('a'))).toThrow('CrossPath.windows("a")');
});

test('< and > agree with compareTo, and the text stays the text', () => {
  const paths = [
    CrossPath.unix('z'),
    CrossPath.unix('\uffff'),
    CrossPath.unix('\u{10000}'),
    CrossPath.windows('10'),
    CrossPath.windows('9'),
  ];
  for (const a of paths)
    for (const b of paths) expect([a < b, a > b]).toEqual([a.compareTo(b) < 0, a.compareTo(b) > 0]);
  expect([`${paths[0]}`, paths[0] + '/', String(paths[0])]).toEqual(['z', 'z/', 'z']);
});

test.each([
  ['a\\..\\CON:', '.\\CON:'],
  ['.\\lpt1:x', '.\\lpt1:x'],
  ['a\\..\\COM²:', '.\\COM²:'],
  ['CON:', 'CON:'],
  ['a\\..\\file:stream', 'file:stream'],
])('simplifying %s makes no device of a name, and no name of a device', (path, simplified) => {
  expect(String(CrossPath.windows(path).simplify())).toBe(simplified);
});

test('relativeTo keeps the names of a verbatim path literal', () => {
  const verbatim = (text) => CrossPath.windows(`\\\\?\\C:\\${text}`);
  for (const name of ['..', '.', 'x/y'])
    expect(verbatim(`a\\${name}\\b`).relativeTo(verbatim('a'))).toEqualValue(verbatim(`a\\${name}\\b`));
  expect(String(verbatim('..\\b').relativeTo(verbatim('..')))).toBe('b');
  expect(String(verbatim('b').relativeTo(verbatim('..')))).toBe('..\\b');
});

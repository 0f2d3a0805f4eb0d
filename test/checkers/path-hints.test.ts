import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const FILE = resolve('test/checkers/edited.ts').replaceAll('\\', '/');
const wide = (type) => Array.from({ length: 60 }, (_, index) => `key${index}: ${type};`).join(' ');
const HEAD = `
import { closeTo, stateChecker } from '../../src/index.js';
interface Line { sku: string; kg: number; parent?: Order }
interface Order { id: string; at: Date; lines: Line[]; next?: Order; total(): number }
interface Wide3 { ${wide('number')} back: Wide }
interface Wide2 { ${wide('Wide3')} }
interface Wide { ${wide('Wide2')} }
`;

let [text, version] = ['', 0];
const read = (name) => (name === FILE ? text : ts.sys.readFile(name));
const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const editor = ts.createLanguageService({
  getCompilationSettings: () => ({ ...ts.convertCompilerOptionsFromJson(compilerOptions, '.').options, types: [] }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? String(version) : '0'),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCurrentDirectory: () => resolve('.'),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  readFile: read,
  fileExists: (name) => read(name) !== undefined,
});

function type(code) {
  [text, version] = [HEAD + code.replace('|', ''), version + 1];
  return HEAD.length + code.indexOf('|');
}

const offered = (code) => editor.getCompletionsAtPosition(FILE, type(code), {}).entries.map(({ name }) => name);

test.each([
  ["stateChecker<Order>().ignoring('|')", ['id', 'at', 'lines', 'next']],
  ["stateChecker<Order>().ignoring('id', 'lines.|')", ['lines.*']],
  ["stateChecker<Order>().ignoring('next.next.lines.*.parent.|')", ['next.next.lines.*.parent.id']],
  ["stateChecker<Order>().ignoring('**.|')", ['**.id', '**.sku']],
  ["stateChecker<Order>().using('lines.*.|', closeTo(1))", ['lines.*.kg']],
  ["stateChecker<Wide>().ignoring('key1.key2.back.|')", ['key1.key2.back.key59']],
])('an editor completes %s', (code, paths) => {
  const names = offered(code);
  expect(names).toEqual(expect.arrayContaining(paths));
  expect(names).not.toContain('total');
});

test('any string compiles, and a large recursive type costs few instantiations', () => {
  type(`declare const path: string;
    stateChecker<Wide>().ignoring('**.key1', 'key1.key2.back.key3', '#cache', path, ['a.b']).using('*.*.key7', closeTo(1));
    stateChecker<Order>().ignoring(...[path]).using('lines.*.kg', (a, b) => a.toFixed() === b.toFixed());`);
  expect(editor.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText)).toEqual([]);
  // Spelling out every path of Wide would take more than 200,000.
  expect(editor.getProgram().getInstantiationCount()).toBeLessThan(50_000);
});

import { readFileSync } from 'node:fs';

/** The fenced blocks of a page. `file` is the name in a block's first comment, and `output` the text block after it. */
export function codeBlocks(path) {
  const fences = [...readFileSync(path, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```$/gm)];
  return fences.map(([, language, code], index) => ({
    language,
    code,
    file: /^\/\/ ([\w./-]+\.\w+)\n/.exec(code)?.[1],
    output: fences[index + 1]?.[1] === 'text' ? fences[index + 1][2].trimEnd() : undefined,
  }));
}

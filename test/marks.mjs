// A comment such as `// fails` gives the verdict on the function or class that starts on its line.
import { readFileSync, realpathSync } from 'node:fs';

const MARK = /\/\/ (passes|warns|fails|skipped|no subject)\b/;

function verdictOf(result, name) {
  const own = result.results[name];
  if (own === undefined) return 'skipped';
  return own.ok ? (own.warnings.some(({ law }) => law !== 'has-hash') ? 'warns' : 'passes') : 'fails';
}

/** The marked lines of some files whose verdict is another, and the subjects without a mark. `passes` allows a warning. */
export function brokenMarks(result, files) {
  const verdicts = new Map();
  for (const [name, { file, line }] of Object.entries(result.places)) {
    const key = `${realpathSync(file)}:${line}`;
    verdicts.set(key, [...(verdicts.get(key) ?? []), name]);
  }
  const explain = (name) =>
    result.results[name]?.violations[0]?.message ??
    result.results[name]?.warnings[0]?.message ??
    result.unchecked.find((one) => one.name === name)?.reason ??
    '';
  let marks = 0;
  const broken = files.flatMap((file) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const mark = text.trimStart().startsWith('//') ? undefined : MARK.exec(text)?.[1];
        const names = verdicts.get(`${realpathSync(file)}:${index + 1}`) ?? [];
        const got = names.map((name) => verdictOf(result, name)).join() || 'no subject';
        if (mark) marks++;
        const holds = got === (mark ?? 'no subject') || (mark === 'passes' && got === 'warns');
        return holds ? [] : `${text.trim()}\n  got: ${got}. ${names.map(explain)}`;
      }),
  );
  return marks > 0 ? broken : ['There is no mark.'];
}

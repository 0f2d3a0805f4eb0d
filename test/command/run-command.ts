import { onTestFinished } from 'vitest';
import { run } from '../../src/verifier/entries/command/run.js';
import { temporaryProject } from '../temporary-project.js';

/** Makes a project the working directory, and gives a function that runs the command there. */
export function commandIn(files) {
  const project = temporaryProject(files);
  const before = process.cwd();
  process.chdir(project.folder);
  onTestFinished(() => process.chdir(before));
  const lawful = async (args = [], { env = {}, isTTY = false } = {}) => {
    const written = { stdout: '', stderr: '' };
    const output = (name) => ({ isTTY, write: (text) => (written[name] += text) });
    const status = await run(args, { stdout: output('stdout'), stderr: output('stderr'), env }, '1.2.3');
    return { status, ...written, summary: written.stdout.trimEnd().split('\n').at(-1) };
  };
  return Object.assign(lawful, project);
}

import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const MINUTES = 60_000;

/** A user's project in a folder outside the checkout. */
export class Workspace {
  /** Folders whose programs come before those on the PATH. */
  programs = [];

  constructor(folder) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
    }
  }

  /** `source` is a path in this folder of the checkout. */
  copy(source, target = '.') {
    cpSync(join(import.meta.dirname, source), join(this.folder, target), { recursive: true });
  }

  install(packages, manifest = { type: 'module' }) {
    this.write({ 'package.json': { private: true, ...manifest } });
    return this.run(
      `npm install --no-audit --no-fund --prefer-offline ${packages.map((name) => `'${name}'`).join(' ')}`,
    );
  }

  /** Rejects unless the command ends as `fails` says, and its output matches all of `shows` and none of `hides`. */
  async run(command, { fails = false, shows = [], hides = [], env = {} } = {}) {
    // What npm tells its scripts about this checkout must not reach the user's npm.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name),
    );
    const child = spawn(command, {
      cwd: this.folder,
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: 10 * MINUTES,
      env: {
        ...Object.fromEntries(inherited),
        PATH: [join(this.folder, 'node_modules/.bin'), ...this.programs, process.env.PATH].join(delimiter),
        NO_COLOR: '1',
        CI: '1',
        ...env,
      },
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const status = await new Promise((resolve) => child.on('close', resolve));

    const problems = [
      ...((status !== 0) === fails ? [] : [`exit status ${status}`]),
      ...shows.filter((pattern) => !pattern.test(output)).map((pattern) => `no ${pattern}`),
      ...hides.filter((pattern) => pattern.test(output)).map((pattern) => `unwanted ${pattern}`),
    ];
    if (problems.length > 0) throw new Error(`${command}\n${output}\n${problems.join(', ')}`);
    return output;
  }
}

/** A repository of the checkout's files as they are now, so that uncommitted changes count. */
export async function cloneOf(checkout, folder) {
  const repository = new Workspace(folder);
  const files = (await checkout.run('git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const file of files.filter((file) => file !== '' && existsSync(join(checkout.folder, file)))) {
    cpSync(join(checkout.folder, file), join(repository.folder, file));
  }
  await repository.run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.test commit -qm test',
  );
  return repository;
}

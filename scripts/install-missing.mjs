// Installs the locked dependencies of each given folder, unless they are already there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

function isInstalled(folder) {
  return Object.entries(readJson(folder, 'package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      path === '' ||
      optional ||
      (existsSync(join(folder, path, 'package.json')) && readJson(folder, path, 'package.json').version === version),
  );
}

const folders = process.argv.slice(2);
for (const folder of folders.length > 0 ? folders : ['.']) {
  if (!isInstalled(folder)) execSync('npm ci --include=dev --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

// An ESLint rule. The published ones pass over imports of types, and those make circles too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const sourceFileOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{files}}.' } },
  create(context) {
    const seen = new Set();
    /** The chain of imports that leads from a file back to the one being linted. */
    function wayBack(file) {
      if (file === context.filename) return [file];
      if (seen.has(file) || !existsSync(file)) return undefined;
      seen.add(file);
      for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
        const rest = fileName.startsWith('.') && wayBack(sourceFileOf(file, fileName));
        if (rest) return [file, ...rest];
      }
      return undefined;
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'({ source }) {
        const way = source.value.startsWith('.') && wayBack(sourceFileOf(context.filename, source.value));
        if (!way) return;
        const files = way.map((file) => relative(context.cwd, file)).join(' → ');
        context.report({ node: source, messageId: 'circle', data: { files } });
      },
    };
  },
};

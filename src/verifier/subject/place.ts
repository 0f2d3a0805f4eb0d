import { escapeText } from '../../errors/escape-text.js';

/** Where a function or a class starts. Lines and columns count from 1, and the file is relative to the working directory. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function textOfPlace({ file, line, column }: Place): string {
  return `${escapeText(file)}:${line}:${column}`;
}

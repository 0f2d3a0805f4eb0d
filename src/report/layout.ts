import { escapeText } from '../errors/escape-text.js';

export type Lines = readonly string[];

/** What the lists of one message may take up, colour codes included. It leaves room below 8,000 characters. */
export const LIST_BUDGET = 6000;

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  // Never cut a surrogate pair in two.
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A user's text, made safe and short. */
export function safeText(text: string, length: number): string {
  return clip(escapeText(text.slice(0, length + 1)), length);
}

export function indent(lines: Lines, width = 2): string[] {
  return lines.map((line) => (line === '' ? line : ' '.repeat(width) + line));
}

export function formatCount(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function countOf(number: number, noun: string): string {
  return `${formatCount(number)} ${noun}${number === 1 ? '' : 's'}`;
}

export function lengthOfLines(lines: Lines): number {
  return lines.reduce((size, line) => size + line.length + 1, 0);
}

/** Drops whole lines, so that no colour code is cut. */
export function clipLines(lines: Lines, budget: number): Lines {
  let room = budget;
  const kept = lines.filter((line) => (room -= line.length + 1) >= 0);
  return kept.length < lines.length ? [...kept, '…'] : lines;
}

export function paragraphs(blocks: readonly Lines[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['', ...block] : block));
}

/** The first items that fit, and a count of the rest. Only those are rendered. */
export function firstThatFit<T>(
  items: readonly T[],
  render: (item: T) => Lines,
  limits: { budget: number; most: number },
): Lines[] {
  const blocks: Lines[] = [];
  let room = limits.budget;
  for (const item of items.slice(0, limits.most)) {
    const block = clipLines(render(item), limits.budget);
    // Allows for the indentation that the block will get.
    room -= lengthOfLines(block) + 4 * block.length;
    if (room < 0 && blocks.length > 0) break;
    blocks.push(block);
  }
  const rest = items.length - blocks.length;
  return rest > 0 ? [...blocks, [`… and ${formatCount(rest)} more`]] : blocks;
}

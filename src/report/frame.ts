import { clipLines, paragraphs, type Lines } from './layout.js';
import { matcherUtils } from './matcher-utils.js';
import { isPlain, paletteOf, withColourEnded, withoutColour, type Palette } from './palette.js';

/** What the runners give a matcher as `this`, as far as they agree. */
export interface MatcherContext {
  readonly isNot?: boolean | undefined;
  readonly promise?: string | undefined;
  readonly utils?: unknown;
}

/** The call that a message starts with. */
export interface MatcherCall {
  readonly context: MatcherContext;
  readonly matcher: string;
  readonly received?: string;
  readonly parameters: readonly string[];
}

const MAX_LENGTH = 7800;

/** A whole message: the call, then the paragraphs. It stays under 8,000 characters. */
export function frame(
  { context, matcher, received, parameters }: MatcherCall,
  body: (palette: Palette) => readonly Lines[],
): string {
  const utils = matcherUtils(context.utils);
  const palette = paletteOf(utils);
  const hint = utils.matcherHint(matcher, received, parameters[0] ?? '', {
    isNot: context.isNot === true,
    promise: context.promise ?? '',
    secondArgument: parameters[1] ?? '',
    expectedColor: palette.expected,
    receivedColor: palette.received,
    secondArgumentColor: palette.expected,
  });
  const lines = [isPlain(palette) ? withoutColour(hint) : hint, '', ...paragraphs(body(palette))];
  return clipLines(lines.map(withColourEnded), MAX_LENGTH).join('\n');
}

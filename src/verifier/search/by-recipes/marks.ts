// What is doubtful about a made-up value, and what follows from that. Nothing else goes by a mark's spelling.
import { allLawsBut, LAW_NAMES, type LawName } from '../../subject/verdict.js';

type Trait =
  /** If the subject accepts it, it is another value, and so shows whether its place counts. */
  | 'surely-other'
  /** An order may not know it, and so tie it with another such. */
  | 'may-be-unranked'
  /** It may lie beyond the range of an order. */
  | 'extreme'
  /** A generator says which values are valid, and may never give this. */
  | 'beyond-generator'
  /** In a combination, `untried-together` stands for this doubt too. */
  | 'covered-by-combining'
  /** Under `thorough`, further variations build on it. */
  | 'combined-if-thorough';

/** The laws that a value is held to only under `thorough`, and those that it is never held to. */
interface Exemption {
  readonly thorough?: readonly LawName[];
  readonly never?: readonly LawName[];
}

interface Row {
  /** For values from rows, from a class's or a module's types, and from a project's. The last holds for the rest. */
  readonly exempt: readonly Exemption[];
  readonly traits?: readonly Trait[];
}

/** A method may fail to answer just because a value is no valid argument. */
const ANSWERS: readonly LawName[] = ['consistent', 'integer-hash', 'ordering'];
/** The other three hold for any value that a constructor accepts, valid or not. */
const OF_VALID_VALUES = allLawsBut('symmetric', 'transitive', 'equal-hashes');
const NONE: Exemption = {};
const MILD: readonly Trait[] = ['covered-by-combining', 'combined-if-thorough'];

const ROWS = {
  /** A text in another case, padded or cut; or, without types, a list in another order or length. */
  'may-break-format': { exempt: [], traits: [...MILD, 'surely-other', 'may-be-unranked'] },
  'may-be-out-of-range': {
    exempt: [{ thorough: ANSWERS }, { thorough: ['consistent', 'integer-hash'] }],
    traits: [...MILD, 'beyond-generator'],
  },
  /** Declared types would allow it, as they do a flipped boolean or a longer list. */
  'unlike-the-rows': { exempt: [{ thorough: ANSWERS }, NONE], traits: [...MILD, 'beyond-generator'] },
  'non-ascii': { exempt: [{ never: ['ordering'] }], traits: ['surely-other'] },
  /** A tiny step from a whole number. */
  'nearly-whole': { exempt: [{ never: ['integer-hash', 'ordering'] }], traits: ['surely-other'] },
  fractional: {
    exempt: [
      { never: ['integer-hash'], thorough: OF_VALID_VALUES },
      { never: ['integer-hash'], thorough: ['consistent'] },
    ],
  },
  'negative-zero': { exempt: [{ never: ['ordering'] }], traits: ['surely-other'] },
  'very-long': { exempt: [{ thorough: ['consistent', 'ordering'] }], traits: ['may-be-unranked', 'extreme'] },
  'very-large': {
    exempt: [{ thorough: ['consistent', 'integer-hash'] }],
    traits: ['may-be-unranked', 'extreme', 'beyond-generator'],
  },
  /** No type or default says that it may occur. */
  undeclared: { exempt: [{ thorough: LAW_NAMES }], traits: ['beyond-generator', 'combined-if-thorough'] },
  'null-for-generic': {
    exempt: [{ thorough: LAW_NAMES }, { thorough: LAW_NAMES }, { thorough: ['integer-hash', 'ordering'] }],
  },
  nan: { exempt: [{ thorough: LAW_NAMES, never: allLawsBut('reflexive', 'symmetric', 'transitive', 'equal-copies') }] },
  /** An absent value on which any arithmetic or order would fail. */
  'absent-operand': { exempt: [{ never: ANSWERS }], traits: ['combined-if-thorough'] },
  /** Valid parts in a combination that may not be valid. */
  'untried-together': {
    exempt: [{ thorough: OF_VALID_VALUES }, { thorough: ['reflexive', 'consistent', 'integer-hash'] }],
  },
  /** There was no type to go by. */
  'guessed-for-setter': { exempt: [{ thorough: OF_VALID_VALUES.filter((law) => law !== 'distinct') }] },
  /** It is there only for a value that is equal by another route. */
  'made-to-meet': { exempt: [{ never: allLawsBut('equal-hashes', 'ordering', 'distinct') }] },
  /** It may be meant to count by its identity. */
  'object-for-unknown': { exempt: [{ never: ['equal-copies'], thorough: ['integer-hash', 'ordering'] }] },
  /** Another form of a value whose format only its generator or its brand knows. */
  'format-unknown': { exempt: [{ never: OF_VALID_VALUES }], traits: ['surely-other'] },
  /** It only shows whether the equality says no to anything. */
  'made-to-differ': { exempt: [{ never: allLawsBut('distinct') }], traits: ['surely-other'] },
  'invented-subclass': { exempt: [NONE, NONE, { thorough: LAW_NAMES }] },
  /** It is not equal to itself, though nothing shows that its place has a format. */
  irreflexive: {
    exempt: [
      { thorough: LAW_NAMES, never: allLawsBut('reflexive', 'consistent') },
      { never: allLawsBut('reflexive', 'consistent') },
    ],
  },
  /** Its place has a format that it lacks, and which the equality, the hash or the order parses. */
  unparsed: { exempt: [{ never: ['consistent'] }] },
  unhashable: { exempt: [{ never: ['integer-hash'] }] },
  unorderable: { exempt: [{ never: ['ordering'] }], traits: ['combined-if-thorough'] },
} satisfies Record<string, Row>;

export type Mark = keyof typeof ROWS;

export const MARKS: Readonly<Record<Mark, Row>> = ROWS;

export function has(mark: Mark, trait: Trait): boolean {
  return MARKS[mark].traits?.includes(trait) === true;
}

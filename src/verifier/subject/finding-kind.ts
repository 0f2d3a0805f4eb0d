/** What sort of finding it is. The policy says how much each counts. */
export type FindingKind =
  | 'broken'
  /** It may well be meant. */
  | 'doubtful'
  | 'overlooked'
  | 'overlooked-after-step'
  | 'overlooked-by-entity'
  | 'overlooked-by-order'
  | 'collision'
  /** The order of keys or members, or what was added and removed again, makes a difference. */
  | 'history-counts'
  | 'equal-siblings'
  /** Copies of a made-up value are unequal. */
  | 'unequal-twins'
  | 'own-identity'
  | 'untried'
  /** The search has met one of its limits. */
  | 'limit'
  | 'unvaried'
  | 'one-value'
  | 'trivial-values'
  | 'no-hash'
  | 'weak-hash'
  /** An order throws on two unequal values, as one of money may for two currencies. */
  | 'refusal'
  /** A method named `compare` ties two unequal values, as one of versions may. */
  | 'tie'
  /** A function that is found by its use breaks a law in a way that leaves its outcome right. */
  | 'breach-in-use'
  /** It rests on a value whose type is not known, or that a filter may keep out. */
  | 'on-doubtful-value'
  /** A constructor, factory or step did not come to an end on some arguments, which were then left out. */
  | 'endless-maker'
  /** A comment excuses what needs no excuse. */
  | 'needless-excuse'
  | 'hang'
  | 'hang-on-made-up-value'
  | 'hang-on-doubtful-value';

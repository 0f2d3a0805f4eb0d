// It imports nothing, so that lawful/typescript loads no engine, and the core stays in one chunk, where it runs faster.

export const HONOURED_NAMES = ['equals', 'isEqual'];
/** `equals()` does not honour these, as they may mean other things. A type that is handed to the verifier has said what they mean. */
export const OTHER_NAMES = ['eq', 'isSame', 'isEquals', 'equalTo'];
export const EQUALITY_NAMES = [...HONOURED_NAMES, ...OTHER_NAMES];
export const ORDER_NAMES = ['compareTo', 'compare'];

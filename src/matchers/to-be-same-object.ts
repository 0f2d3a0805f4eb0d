import { misuse } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import { NOW } from '../equality/content-relation.js';
import { explain } from '../equality/walk/explanation.js';
import { TestReader } from '../views/test-reader.js';
import { align } from '../report/align.js';
import { reportOtherObject, reportSameObject } from '../report/equality-reports.js';
import type { MatcherCall } from '../report/frame.js';
import type { Matcher } from './matcher.js';

export const toBeSameObject: Matcher = function (received, ...args) {
  if (args.length !== 1) throw misuse('toBeSameObject takes the expected object, and nothing else.');
  const [expected] = args;
  const call: MatcherCall = { context: this, matcher: 'toBeSameObject', parameters: ['expected'] };
  return Object.is(received, expected)
    ? { pass: true, message: () => reportSameObject(call, received) }
    : {
        pass: false,
        message: () =>
          reportOtherObject(
            call,
            received,
            expected,
            unlessItThrows(() => explain(received, expected, NOW, { align, reader: new TestReader() })),
          ),
      };
};

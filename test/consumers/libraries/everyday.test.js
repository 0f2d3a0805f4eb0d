import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { mockClient } from 'aws-sdk-client-mock';
import { Result } from 'effect4';
import { when } from 'jest-when';
import { err, ok } from 'neverthrow';
import { Sealed, thrownBy } from './shared.mjs';

const isVitest = 'vi' in globalThis;
const FIELD = /#held\n[- ]+Expected: 2\n[- ]+Received: 1/;
const command = (Key) => new PutObjectCommand({ Bucket: 'invoices', Key });

test('jest-when shows the field that differs', () => {
  const send = (isVitest ? globalThis.vi : jest).fn();
  when(send)
    .expectCalledWith(expect.toHaveSameState(new Sealed(2)))
    .mockReturnValue('sent');
  expect(send(new Sealed(2))).toBe('sent');
  const { message, expected } = thrownBy(() => send(new Sealed(1)));
  // Vitest prints the pattern later, in its diff.
  expect(isVitest ? expected.toAsymmetricMatcher() : message).toMatch(FIELD);
});

(isVitest ? test.skip : test)('aws-sdk-client-mock shows the field that differs', async () => {
  require('aws-sdk-client-mock-jest');
  const s3 = mockClient(S3Client);
  await new S3Client({ region: 'eu-west-1' }).send(command(new Sealed(1)));
  const receiving = (n) =>
    expect(s3).toHaveReceivedCommandWith(PutObjectCommand, { Key: expect.toHaveSameState(new Sealed(n)) });
  receiving(1);
  expect(thrownBy(() => receiving(2)).message).toMatch(FIELD);
});

test('of two commands, the datum comes before the functions, which one rule leaves out', () => {
  expect(thrownBy(() => expect(command('a')).toHaveSameState(command('b'))).message).toMatch(
    /differences\n\n {2}input\.Key\n[^]*functions differ[^]*ignoring\(Function\)/,
  );
  expect(command('a')).toHaveSameState(command('a'), (same) => same.ignoring(Function));
  expect(command('a')).not.toHaveSameState(command('b'), (same) => same.ignoring(Function));
});

test.each([
  ['neverthrow', ok, err],
  ['Effect', Result.succeed, Result.fail],
])('a factory with rows may return a Result of %s', (_library, succeed, fail) => {
  const factory = (partOf) => {
    class Email {
      constructor(text) {
        this.text = text;
      }
      equals(other) {
        return other instanceof Email && partOf(other.text) === partOf(this.text);
      }
    }
    return (text) => (text.includes('@') ? succeed(new Email(text)) : fail('no address'));
  };
  const options = { args: [['a@one.test'], ['a@two.test']], skip: ['has-hash'] };
  expect(factory(String)).toSatisfyEqualityContract(options);
  expect(factory((text) => text[0])).not.toSatisfyEqualityContract(options);
});

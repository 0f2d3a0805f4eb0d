/* eslint-disable no-unused-private-class-members -- the serializer reads them */
// The values whose snapshots are in version-1.json.
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { List, Map as ImmutableMap, OrderedSet, Record } from 'immutable';
import { DateTime } from 'luxon';
import ts from 'typescript';

class Money {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
}

class Salary extends Money {
  #cents = 'monthly';
  #paid = [new Money(1), new Date(0), new Map([['a', new Set([1])]])];
}

class Ledger extends Map {
  owner = 'north';
  #self = this;
}

class Refused extends Error {
  #code = 410;
}

class Reply extends Response {
  #tries = 2;
}

const table = new WeakMap();
class Keyed {
  id = 1;
  constructor() {
    table.set(this, { secret: 2 });
  }
}

class Open {
  nodeType = 'leaf';
  #double() {}
}

const source = 'class Wallet { #cents = 5; #notes = [1]; id = 1; #count() {} }';
const Lowered = new Function(`${ts.transpile(source, { target: ts.ScriptTarget.ES2021 })}; return Wallet;`)();
const form = new FormData();
for (const part of ['a', 'b']) form.append('tag', part);

export const STORED_VALUES = {
  'private fields': new Money(1250),
  'a subclass that declares a name again': new Salary(3),
  'lowered fields': new Lowered(),
  'a table beside the class': new Keyed(),
  'no private field': new Open(),
  'a subclass of Map': new Ledger([['a', new Money(1)]]),
  'an error': new Refused('gone'),
  'plain data': { list: [1, 'a', null], at: new Date(0), money: new Money(-0), pattern: /a/g },
  headers: new Headers({ accept: 'text/plain', 'x-id': '1' }),
  'search parameters': new URLSearchParams('a=1&a=2'),
  'a URL': new URL('https://example.com/a?b=1'),
  'form data': form,
  'a blob': new Blob(['a'], { type: 'text/plain' }),
  'a file with a time of its own': new File([], 'a.txt', { lastModified: 1_000_000 }),
  'a request': new Request('https://example.com/', { method: 'POST', body: 'a' }),
  'a response': new Reply(null, { status: 204 }),
  'an aborted signal': AbortSignal.abort('late'),
  'a locale': new Intl.Locale('en-GB'),
  'Immutable.js': [List([new Money(1)]), ImmutableMap({ a: 1 }), OrderedSet([2, 1]), Record({ a: 1 }, 'Row')()],
  scalars: [new Decimal('1.5'), DateTime.fromMillis(0, { zone: 'utc' }), new ObjectId('64b000000000000000000001')],
};

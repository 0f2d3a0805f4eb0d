// Code that acts on the world, beside a value that can be checked without it.
export const calls: string[] = [];
const open = new Map<string, Account>([]);
let sent = 0;

export interface Mailer {
  send(text: string): void;
}

export class Account {
  private isOpen = true;
  constructor(readonly name: string) {}
  static viaTimer(name: string): Account {
    setTimeout(() => calls.push('timer'));
    return new Account(name);
  }
  static viaHelper(name: string): Account {
    return new Account(noted(name));
  }
  static async viaPromise(name: string): Promise<Account> {
    calls.push('async');
    return new Account(name);
  }
  static viaCounter(name: string): Account {
    sent += 1;
    return new Account(name);
  }
  close(): void {
    this.isOpen = false;
  }
  announce(mailer: Mailer): this {
    mailer.send(this.name);
    return this;
  }
  viaCall(): this {
    noted.call(null, this.name);
    return this;
  }
  viaOverride(): this {
    hook.run();
    return this;
  }
  audit(): this {
    const log = calls;
    log.push('alias');
    return this;
  }
  equals(other: Account): boolean {
    return other.name === this.name && other.isOpen === this.isOpen;
  }
}

export class LoggingMailer implements Mailer {
  send(text: string): void {
    calls.push(text);
  }
}

class Hook {
  run(): void {}
}
class LoudHook extends Hook {
  override run(): void {
    calls.push('override');
  }
}
const hook: Hook = new LoudHook();

function noted(name: string): string {
  calls.push('helper');
  return name;
}

export function closeAccount(name: string): Account {
  const account = open.get(name) ?? new Account(name);
  account.close();
  calls.push('closeAccount');
  return account;
}

export const sentSoFar = (): number => sent;

export class Transfer {
  constructor(readonly from: Account) {}
  equals(other: Transfer): boolean {
    return other.from.equals(this.from);
  }
}

export class Ticker {
  constructor(readonly name: string) {
    setTimeout(() => calls.push('constructor'));
  }
  equals(other: Ticker): boolean {
    return other.name === this.name;
  }
}

const NO_ITEMS = ['kept'];

export class Basket {
  static readonly SHARED = new Basket('shared');
  private readonly items = NO_ITEMS;
  constructor(private name: string) {}
  add(item: string): void {
    this.items.push(item);
  }
  rename(name: string): void {
    this.name = name;
  }
  equals(other: Basket): boolean {
    return other.name === this.name;
  }
}

export const UNITS = ['m'];

export class Level {
  static readonly ZERO = new Level(0);
  private constructor(private value: number) {}
  static of(value: number): Level {
    return value === 0 ? Level.ZERO : new Level(value);
  }
  get units(): string[] {
    return UNITS;
  }
  setValue(value: number): void {
    this.value = value;
  }
  equals(other: Level): boolean {
    return other.value === this.value;
  }
}

export class Gauge {
  constructor(readonly level: Level) {}
  equals(other: Gauge): boolean {
    return other.level.equals(this.level);
  }
}

export class Outcome<T> {
  constructor(private readonly value: T | undefined) {}
  getValue(): T {
    if (this.value === undefined) calls.push('failed result');
    return this.value as T;
  }
}

export class Code {
  private constructor(readonly text: string) {}
  static create(text: string): Outcome<Code> {
    return new Outcome(/^[A-Z]{3}$/.test(text) ? new Code(text) : undefined);
  }
  equals(other: Code): boolean {
    return other.text === this.text;
  }
}

import { BadRequestException, HttpException, HttpStatus } from '@nestjs/common';
import { Result, ValueObject } from 'types-ddd';

export class Email {
  private constructor(readonly address: string) {}

  static create(address: string): Email {
    if (!address.includes('@')) throw new BadRequestException('That is no email address.');
    return new Email(address);
  }

  equals(other: Email): boolean {
    return other.address === this.address;
  }
}

export class Age {
  private constructor(readonly years: number) {}

  static create(years: number): Age {
    if (years < 18) throw new HttpException('Too young.', HttpStatus.FORBIDDEN);
    return new Age(years);
  }

  equals(other: Age): boolean {
    return other.years === this.years;
  }
}

export class Nickname {
  private constructor(readonly text: string) {}

  static create(text: string): Result<Nickname> {
    return text.length < 2 ? Result.fail('Too short.') : Result.Ok(new Nickname(text));
  }

  equals(other: Nickname): boolean {
    return other.text === this.text;
  }
}

export class Motto extends ValueObject<{ text: string }> {
  private constructor(props: { text: string }) {
    super(props);
  }

  static create(props: { text: string }): Result<Motto> {
    return props.text === '' ? Result.fail('Empty.') : Result.Ok(new Motto(props));
  }
}

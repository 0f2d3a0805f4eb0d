import { Injectable, Module } from '@nestjs/common';
import { AggregateRoot } from '@nestjs/cqrs';
import { Email } from './values';

export class Member extends AggregateRoot {
  constructor(
    readonly id: string,
    readonly email: Email,
  ) {
    super();
    this.apply({ joined: id });
  }

  equals(other: Member): boolean {
    return other.id === this.id;
  }
}

@Injectable()
export class Members {
  private readonly all: Member[] = [];

  join(id: string, address: string): Member[] {
    this.all.push(new Member(id, Email.create(address)));
    return [...this.all].sort((a, b) => a.id.localeCompare(b.id));
  }
}

@Module({ providers: [Members] })
export class MembersModule {}

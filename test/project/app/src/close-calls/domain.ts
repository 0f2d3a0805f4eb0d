// The types keep a UserKey and its subclass from ever meeting a PostKey.
export abstract class Key<Self extends Key<Self>> {
  constructor(readonly value: string) {}
  equals(other: Self) {
    return this.value === other.value;
  }
}
export class UserKey extends Key<UserKey> {
  readonly isUser = true;
}
export class AdminKey extends UserKey {}
export class PostKey extends Key<PostKey> {
  readonly isPost = true;
}

// What its factory takes is no Tag, and so cannot be added to its list.
export class Tag {
  constructor(readonly name: string) {}
  label() {
    return this.name;
  }
}
export class Tags {
  private constructor(private readonly props: { tags: Tag[] }) {}
  get tags(): Tag[] {
    return this.props.tags;
  }
  static create(names: string[]) {
    return new Tags({ tags: names.map((name) => new Tag(name)) });
  }
  equals(other: Tags) {
    return (
      this.tags.length === other.tags.length && this.tags.every((tag, at) => tag.label() === other.tags[at].label())
    );
  }
}

// It compares itself with something else.
export class Search {
  constructor(readonly file: string) {}
  isSame(hit: { path: string }) {
    return this.file === hit.path;
  }
}

export class Member {
  private constructor(readonly name: string) {}
  static create(name: string) {
    if (name === 'never this one, which is far too long') console.assert(true);
    return new Member(name);
  }
  equals(other: Member) {
    return this.name === other.name;
  }
}

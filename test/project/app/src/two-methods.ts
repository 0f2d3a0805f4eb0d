// Its isSame compares it with something else.
export class Match {
  constructor(readonly file: string) {}
  isSame(hit: { path: string }) {
    return this.file === hit.path;
  }
  sameValueAs(other: Match) {
    return this.file === other.file;
  }
}

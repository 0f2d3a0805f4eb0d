export class Currency {
  constructor(
    readonly code: string,
    readonly digits: number,
  ) {}
}

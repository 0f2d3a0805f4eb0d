export class Region {
  constructor(
    readonly country: string,
    readonly city: string,
  ) {}
}

/** Stands in a cstruct for a value that was read earlier. Reading gives it as it is, neither prepared nor validated. */
export class Known {
  constructor(readonly value: unknown) {}
}

/** A request that was refused or never answered, or input that was not fit to send. */
export class Problem extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 if the server gave none. */
    readonly status: number,
    /** A path such as `decoders[1].a`. */
    readonly field?: string,
  ) {
    super(message);
  }

  static invalid(field: string, reason: string): Problem {
    return new Problem(`${field}: ${reason}`, 400, field);
  }

  static from(thrown: unknown): Problem {
    if (thrown instanceof Problem) return thrown;
    console.error(thrown);
    return new Problem(String(thrown), 500);
  }

  /** The server, or its database, is away. */
  get isOutage(): boolean {
    return [0, 502, 503, 504].includes(this.status);
  }

  get isPassing(): boolean {
    return this.isOutage || this.status === 429;
  }

  /** The reason, if the fault is in this field or in a part of it. */
  at(field: string): string | undefined {
    const own = this.field ?? "";
    if (own !== field && !own.startsWith(`${field}[`) && !own.startsWith(`${field}.`)) return undefined;
    return this.message.startsWith(`${own}: `) ? this.message.slice(own.length + 2) : this.message;
  }
}

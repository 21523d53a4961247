// Test runners compare objects by their enumerable properties, and cannot see private fields. So a
// graph, a frame and a matrix each have one such property, `contents`, with a text for each row.
// It is computed when it is read, and costs a verb nothing but its definition.

interface WithContents<Contents> {
  readonly contents: Contents;
}

/** Describes the property once for a class, so that all its instances keep one shape. */
export function contentsOf<Value>(compute: (value: Value) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Value) {
      return compute(this);
    },
  };
}

export function showContents(value: object, descriptor: PropertyDescriptor): void {
  Object.defineProperty(value, "contents", descriptor);
}

/** To show a difference, a test runner copies a value, which loses its private fields. */
export function isRunnersCopy(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, "contents")?.writable === true;
}

/**
 * Has fast-check, vitest and Jest print the instances of a class as this text. The two runners
 * would print `toJSON`, with the times in a graph's log, and only a matcher may choose its own text.
 * It compares as any object does, since it has no `asymmetricMatch`. They also print copies, which
 * lack the private fields, so `print` must keep to the public ones. They first call `toString`, to
 * learn which matcher it is, so that must bear a copy too.
 */
export function printAs<Value, Contents>(
  { prototype }: { prototype: object },
  print: (contents: Contents, value: Value) => string,
): void {
  function value(this: Value & WithContents<Contents>): string {
    return print(this.contents, this);
  }
  const describe = Reflect.get(prototype, "toString") as (this: object) => string;
  function toString(this: object): string {
    return isRunnersCopy(this) ? "" : describe.call(this);
  }
  Object.defineProperties(prototype, {
    toString: { value: toString, writable: true, configurable: true },
    [Symbol.for("fast-check/toStringMethod")]: { value },
    $$typeof: { value: Symbol.for("jest.asymmetricMatcher") },
    toAsymmetricMatcher: { value },
  });
}

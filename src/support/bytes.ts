/** Whether some bytes stand at a place, which is the start by default. */
export function hasBytes(bytes: Uint8Array, wanted: ArrayLike<number>, start: number = 0): boolean {
  for (let at = 0; at < wanted.length; at++) if (bytes[start + at] !== wanted[at]) return false;
  return true;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let start = 0;
  for (const part of parts) {
    joined.set(part, start);
    start += part.length;
  }
  return joined;
}

export function utf8Of(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

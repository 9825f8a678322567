/* Many files as one: the length of an index, the index as JSON, and then each file's bytes. */

export type Files = [path: string, bytes: Uint8Array][];

export function concat(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export function pack(files: Files): Uint8Array {
  const sizes = files.map(([path, bytes]) => [path, bytes.length]);
  const index = new TextEncoder().encode(JSON.stringify(sizes));
  const head = new Uint8Array(Uint32Array.of(index.length).buffer);
  return concat([head, index, ...files.map(([, bytes]) => bytes)]);
}

export function unpack(archive: Uint8Array): Files {
  let at = 4 + new DataView(archive.buffer, archive.byteOffset).getUint32(0, true);
  const index = JSON.parse(new TextDecoder().decode(archive.subarray(4, at))) as [string, number][];
  return index.map(([path, size]) => [path, archive.subarray(at, (at += size))]);
}

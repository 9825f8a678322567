/** A file's bytes. Its buffer doubles as it grows, so many small writes stay cheap. */
export class DiskFile {
  private buffer: Uint8Array;
  size: number;

  constructor(bytes: Uint8Array = new Uint8Array()) {
    this.buffer = bytes;
    this.size = bytes.length;
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }

  resize(size: number) {
    if (size > this.buffer.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.buffer.length));
      larger.set(this.bytes);
      this.buffer = larger;
    } else this.buffer.fill(0, this.size, size);
    this.size = size;
  }

  write(bytes: Uint8Array, at: number) {
    if (at + bytes.length > this.size) this.resize(at + bytes.length);
    this.buffer.set(bytes, at);
  }
}

/** A path from the root, with no slash at either end and no `.` or `..`. */
export function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Files in memory. A folder is there for as long as a file has been in it. */
export class Disk {
  readonly files = new Map<string, DiskFile>();
  private readonly folders = new Set(['']);
  private readonly numbers = new Map<string, number>();

  put(path: string, content?: Uint8Array | string): DiskFile {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const file = new DiskFile(bytes);
    this.files.set(path, file);
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1))
      this.folders.add(path.slice(0, end));
    return file;
  }

  /** Removes a file, and gives its bytes. */
  take(path: string): Uint8Array | undefined {
    const bytes = this.files.get(path)?.bytes;
    this.files.delete(path);
    return bytes;
  }

  has(path: string): boolean {
    return this.files.has(path) || this.folders.has(path);
  }

  /** Clang tells files apart by this number. */
  inode(path: string): number {
    if (!this.numbers.has(path)) this.numbers.set(path, this.numbers.size + 1);
    return this.numbers.get(path)!;
  }
}

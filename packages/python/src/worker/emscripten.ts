/* The parts of Pyodide's runtime that its own types leave out. The version is pinned. */

type Transfer = (stream: unknown, bytes: Int8Array, offset: number, length: number) => number;

export interface FileSystem {
  streams: (object | null | undefined)[];
  makedev(major: number, minor: number): number;
  registerDevice(device: number, operations: { read?: Transfer; write?: Transfer }): void;
  mkdev(path: string, device: number): void;
  open(path: string, flags: string): object;
  close(stream: object): void;
  mkdirTree(path: string): void;
  chdir(path: string): void;
  writeFile(path: string, text: string): void;
  mount(kind: unknown, options: object, path: string): void;
  unmount(path: string): void;
  write: (
    stream: Stream,
    bytes: Int8Array,
    offset: number,
    length: number,
    position?: number,
  ) => number;
  filesystems: { MEMFS: { resizeFileStorage: (file: StoredFile, size: number) => void } };
}

export interface StoredFile {
  /** A device has none. */
  usedBytes?: number;
}

interface Stream {
  node: StoredFile;
  position: number;
}

export interface Runtime {
  FS: FileSystem;
  /** Replaced whenever the memory grows. */
  HEAPU8: Uint8Array;
  stackSave(): number;
  stackRestore(pointer: number): void;
  stringToNewUTF8(text: string): number;
  _PyRun_SimpleString(pointer: number): number;
}

/* The system calls of WASI preview 1 that Clang and a learner's program make. None leaves memory. */
import { normalise, type Disk, type DiskFile } from './disk.ts';
import type { Memory } from './memory.ts';

/** All that a program can reach. */
export interface System {
  args: string[];
  disk: Disk;
  /** The most that its files may grow by, in all. */
  diskBytes: number;
  /** Gives at most so many bytes of input, and none at its end. */
  read(most: number): Uint8Array;
  write(bytes: Uint8Array): void;
  /** Nanoseconds since 1970. */
  now(): bigint;
  sleep(nanoseconds: bigint): void;
  randomByte(): number;
}

/** Thrown through the program when it calls `exit`. */
export class Exit {
  readonly status: number;
  constructor(status: number) {
    this.status = status;
  }
}

interface Open {
  path: string;
  /** Absent for a folder. */
  file?: DiskFile;
  at: number;
  appends?: boolean;
}

const ERROR = { badFile: 8, exists: 20, noEntry: 44, noSpace: 51, unknown: 52, invalid: 28 };
const KIND = { terminal: 2, folder: 3, file: 4 };
const OPEN = { create: 1, exclusive: 4, truncate: 8 };
const ROOT = 3;

type Call = (...args: never[]) => number;

/** The imports of `module` from `wasi_snapshot_preview1`. Those not written here fail politely. */
export function wasiImports(module: WebAssembly.Module, memory: Memory, system: System) {
  const { disk } = system;
  const open = new Map<number, Open>([[ROOT, { path: '', at: 0 }]]);
  const args = system.args.map((arg) => new TextEncoder().encode(`${arg}\0`));
  let lastOpened = ROOT;
  let space = system.diskBytes;

  const pathAt = (folder: number, address: number, length: number) =>
    normalise(`${open.get(folder)?.path}/${memory.text(address, length)}`);

  const give = (address: number, ...words: number[]) => {
    words.forEach((word, at) => memory.setWord(address + 4 * at, word));
    return 0;
  };

  /** Moves bytes for each buffer of a list, until one is not filled. */
  function transfer(list: number, count: number, out: number, move: (part: Uint8Array) => number) {
    let total = 0;
    for (let at = list; at < list + 8 * count; at += 8) {
      const part = memory.bytes.subarray(memory.word(at), memory.word(at) + memory.word(at + 4));
      const moved = part.length && move(part);
      total += moved;
      if (moved < part.length) break;
    }
    return give(out, total);
  }

  const readFrom = (entry: Open) => (part: Uint8Array) => {
    const bytes = entry.file!.bytes.subarray(entry.at, entry.at + part.length);
    part.set(bytes);
    entry.at += bytes.length;
    return bytes.length;
  };

  const mayGrow = (file: DiskFile, size: number) => (space -= Math.max(0, size - file.size)) >= 0;

  function describe(out: number, entry?: Pick<Open, 'path' | 'file'>) {
    memory.bytes.fill(0, out, out + 64);
    memory.setLong(out + 8, entry ? disk.inode(entry.path) : 0);
    memory.bytes[out + 16] = kindOf(entry);
    memory.setLong(out + 32, entry?.file?.size ?? 0);
    return 0;
  }

  const withFile = (fd: number, act: (entry: Open, file: DiskFile) => number) => {
    const entry = open.get(fd);
    return entry?.file ? act(entry, entry.file) : ERROR.badFile;
  };

  const calls: Record<string, Call> = {
    args_sizes_get: (count: number, size: number) =>
      give(count, args.length) +
      give(
        size,
        args.reduce((sum, arg) => sum + arg.length, 0),
      ),
    args_get(list: number, text: number) {
      for (const [at, arg] of args.entries()) {
        give(list + 4 * at, text);
        memory.bytes.set(arg, text);
        text += arg.length;
      }
      return 0;
    },
    environ_sizes_get: (count: number, size: number) => give(count, 0) + give(size, 0),
    environ_get: () => 0,
    clock_time_get(_clock: number, _precision: bigint, out: number) {
      memory.setLong(out, system.now());
      return 0;
    },
    poll_oneoff(wanted: number, events: number, _count: number, out: number) {
      system.sleep(memory.view.getBigUint64(wanted + 24, true));
      memory.bytes.fill(0, events, events + 32);
      return give(out, 1);
    },
    random_get(address: number, length: number) {
      const part = memory.bytes.subarray(address, address + length);
      part.set(part.map(() => system.randomByte()));
      return 0;
    },
    proc_exit(status: number) {
      throw new Exit(status);
    },

    fd_prestat_get: (fd: number, out: number) => (fd === ROOT ? give(out, 0, 1) : ERROR.badFile),
    fd_prestat_dir_name(_fd: number, out: number) {
      memory.bytes[out] = '/'.charCodeAt(0);
      return 0;
    },
    fd_fdstat_get: (fd: number, out: number) =>
      fd < ROOT || open.has(fd)
        ? give(out, kindOf(open.get(fd)), 0, -1, -1, -1, -1)
        : ERROR.badFile,
    fd_fdstat_set_flags: () => 0,
    fd_filestat_get: (fd: number, out: number) => describe(out, open.get(fd)),
    fd_filestat_set_size: (fd: number, size: bigint) =>
      withFile(fd, (_, file) => {
        if (!mayGrow(file, Number(size))) return ERROR.noSpace;
        file.resize(Number(size));
        return 0;
      }),
    fd_close: (fd: number) => (fd < ROOT || open.delete(fd) ? 0 : ERROR.badFile),
    fd_seek: (fd: number, offset: bigint, whence: number, out: number) =>
      withFile(fd, (entry, file) => {
        const to = Number(offset) + [0, entry.at, file.size][whence]!;
        if (!(to >= 0)) return ERROR.invalid;
        memory.setLong(out, (entry.at = to));
        return 0;
      }),
    fd_read(fd: number, list: number, count: number, out: number) {
      if (fd) return withFile(fd, (entry) => transfer(list, count, out, readFrom(entry)));
      // One buffer only, or a line that just fills it would ask for the next.
      let isRead = false;
      return transfer(list, count, out, (part) => {
        const bytes = isRead ? [] : system.read(part.length);
        isRead = true;
        part.set(bytes);
        return bytes.length;
      });
    },
    fd_pread: (fd: number, list: number, count: number, at: bigint, out: number) =>
      withFile(fd, (entry) => transfer(list, count, out, readFrom({ ...entry, at: Number(at) }))),
    fd_write(fd: number, list: number, count: number, out: number) {
      if (fd < ROOT) return transfer(list, count, out, (part) => (system.write(part), part.length));
      return withFile(fd, (entry, file) => {
        transfer(list, count, out, (part) => {
          if (entry.appends) entry.at = file.size;
          if (!mayGrow(file, entry.at + part.length)) return 0;
          file.write(part, entry.at);
          entry.at += part.length;
          return part.length;
        });
        return space < 0 ? ERROR.noSpace : 0;
      });
    },

    path_open(...[folder, , address, length, how, , , flags, out]: number[]) {
      const path = pathAt(folder!, address!, length!);
      if (!disk.has(path) && !(how! & OPEN.create)) return ERROR.noEntry;
      if (disk.has(path) && how! & OPEN.exclusive) return ERROR.exists;
      if (!disk.has(path) || how! & OPEN.truncate) disk.put(path);
      open.set(++lastOpened, { path, file: disk.files.get(path), at: 0, appends: !!(flags! & 1) });
      return give(out!, lastOpened);
    },
    path_filestat_get(folder: number, _: number, address: number, length: number, out: number) {
      const path = pathAt(folder, address, length);
      return disk.has(path) ? describe(out, { path, file: disk.files.get(path) }) : ERROR.noEntry;
    },
    path_readlink: () => ERROR.invalid,
    path_unlink_file: (folder: number, address: number, length: number) =>
      disk.take(pathAt(folder, address, length)) ? 0 : ERROR.noEntry,
    path_rename(...[folder, address, length, ...to]: [...Path, ...Path]) {
      const bytes = disk.take(pathAt(folder, address, length));
      if (bytes) disk.put(pathAt(...to), bytes);
      return bytes ? 0 : ERROR.noEntry;
    },
  };

  return Object.fromEntries(
    WebAssembly.Module.imports(module)
      .filter((wanted) => wanted.module === 'wasi_snapshot_preview1')
      .map(({ name }) => [name, calls[name] ?? (() => ERROR.unknown)]),
  );
}

type Path = [folder: number, address: number, length: number];

const kindOf = (entry?: Pick<Open, 'file'>) =>
  !entry ? KIND.terminal : entry.file ? KIND.file : KIND.folder;

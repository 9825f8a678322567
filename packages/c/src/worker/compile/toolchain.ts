/* Clang and LLD are one WASI program, which is run here without its driver. */
import type { Dialect } from '../../request.ts';
import { Disk } from '../wasi/disk.ts';
import { Memory } from '../wasi/memory.ts';
import { Exit, wasiImports } from '../wasi/wasi.ts';
import type { Files } from './archive.ts';

/** What a tool said, and whether it did its work. */
export interface Outcome {
  ok: boolean;
  log: string;
}

const MOST_LOG = 100_000;

export class Toolchain {
  readonly disk = new Disk();
  private readonly module: WebAssembly.Module;

  constructor(module: WebAssembly.Module) {
    this.module = module;
  }

  add(files: Files) {
    for (const [path, bytes] of files) this.disk.put(path, bytes);
  }

  /** Each run has an instance of its own, as the tools never free their memory. */
  async run(...args: string[]): Promise<Outcome> {
    const memory = new Memory();
    const decoder = new TextDecoder();
    let log = '';
    const wasi = wasiImports(this.module, memory, {
      args: ['llvm', ...args],
      disk: this.disk,
      diskBytes: 100e6,
      read: () => new Uint8Array(),
      write(bytes) {
        if (log.length < MOST_LOG) log += decoder.decode(bytes, { stream: true });
      },
      now: () => 0n,
      sleep() {},
      randomByte: () => Math.random() * 256,
    });
    const { exports } = await WebAssembly.instantiate(this.module, {
      wasi_snapshot_preview1: wasi,
    });
    memory.attach(exports.memory as WebAssembly.Memory);
    try {
      (exports._start as () => void)();
      return { ok: true, log };
    } catch (thrown) {
      if (thrown instanceof Exit) return { ok: !thrown.status, log };
      return { ok: false, log: `${log}\n${String(thrown)}` };
    }
  }

  clang(...args: string[]): Promise<Outcome> {
    const target = ['-triple', 'wasm32-unknown-wasip1', '-mrelocation-model', 'static'];
    return this.run('clang', '-cc1', ...target, '-disable-free', ...args);
  }
}

const includes = (...folders: string[]) =>
  folders.flatMap((folder) => ['-internal-isystem', `/usr/${folder}`]);

const COMMON = [
  '-fvisibility=hidden',
  '-fgnuc-version=4.2.1',
  '-D_WASI_EMULATED_PROCESS_CLOCKS',
  '-D_WASI_EMULATED_SIGNAL',
  '-D_WASI_EMULATED_GETPID',
];
const C_HEADERS = ['lab', 'include', 'include/wasm32-wasip1'];

/** How each dialect is read: as GCC 12 does by default. The precompiled header needs the same. */
export const READING: Record<Dialect, string[]> = {
  c: [...COMMON, '-std=gnu17', ...includes(...C_HEADERS)],
  cpp: [
    ...COMMON,
    '-std=gnu++17',
    '-fcxx-exceptions',
    '-fexceptions',
    '-mconstructor-aliases',
    '-fno-strict-return',
    ...includes('include/c++/v1', ...C_HEADERS),
  ],
};

export const PRECOMPILED = 'usr/lab/all.pch';

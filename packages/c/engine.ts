// Makes the engine's files: Clang in two pieces, and an archive of headers and libraries for each
// language, with the lab's runtime compiled and C++'s headers precompiled.
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { pack, type Files } from './src/worker/compile/archive.ts';
import { PRECOMPILED, READING, Toolchain } from './src/worker/compile/toolchain.ts';

const here = import.meta.dirname;
const yowasp = dirname(fileURLToPath(import.meta.resolve('@yowasp/clang')));
const runtime = globSync('runtime/**/*.{c,cpp,h}', { cwd: here })
  .map((path) => path.replaceAll('\\', '/'))
  .sort();

const licenses = ['licenses/notice.txt', 'licenses/llvm.txt'];
const tooling = ['archive', 'toolchain'].map((name) => `src/worker/compile/${name}.ts`);

export const inputs = [...runtime, ...licenses, ...tooling];

function untar(tar: Buffer): Files {
  const files: Files = [];
  const field = (at: number, length: number) =>
    tar.toString('latin1', at, at + length).split('\0')[0]!;
  for (let at = 0; tar[at];) {
    const size = parseInt(field(at + 124, 12), 8);
    const bytes = tar.subarray(at + 512, at + 512 + size);
    if (field(at + 156, 1) === '0') files.push([`usr/${field(at, 100)}`, bytes]);
    at += 512 + Math.ceil(size / 512) * 512;
  }
  return files;
}

/** Lowers the most memory that Clang may take from 4 GB to 320 MB. */
function limitMemory(clang: Buffer) {
  const section = [5, 7, 1, 1, 0x96, 0x02];
  const at = clang.indexOf(Uint8Array.of(...section, 0x80, 0x80, 0x04));
  if (at < 0) throw new Error("Clang's memory section is not as it was in the pinned version");
  clang.set([0x80, 0xa8, 0x00], at + section.length);
}

const FOR_C =
  /^usr\/(lab\/(?!.*(\+\+|all\.pch|cpp))|include\/(wasm32-wasip1\/|(std|__std|__float|float|limits|inttypes|iso646|tgmath)\w*\.h)|lib\/.*\/(crt1-command\.o|lib(c|c-printscan-long-double|clang_rt\.builtins|wasi-emulated-.*)\.a))/;
const FOR_CPP =
  /^usr\/(lab\/.*(\+\+|all\.pch|cpp)|include\/c\+\+\/v1\/(?!__cxx03)|lib\/.*\/libc\+\+(abi)?\.a)/;

export async function make() {
  const compress = promisify(gzip);
  const clang = readFileSync(join(yowasp, 'llvm.core.wasm'));
  limitMemory(clang);
  const half = clang.length >> 1;
  const pieces = [compress(clang.subarray(0, half)), compress(clang.subarray(half))] as const;

  const tools = new Toolchain(await WebAssembly.compile(clang));
  tools.add(untar(readFileSync(join(yowasp, 'llvm-resources.tar'))));
  for (const path of runtime)
    tools.disk.put(path.replace('runtime/include', 'usr/lab'), readFileSync(join(here, path)));
  const object = ['-emit-obj', '-fno-builtin', '-o'];
  const header = ['-emit-pch', '-fpch-instantiate-templates', '-fno-pch-timestamp', '-o'];
  for (const args of [
    [...READING.c, ...object, '/usr/lab/c.o', '/runtime/runtime.c'],
    [...READING.cpp, ...object, '/usr/lab/cpp.o', '/runtime/runtime.cpp'],
    [...READING.cpp, ...header, `/${PRECOMPILED}`, '-x', 'c++-header', '/usr/lab/bits/stdc++.h'],
  ]) {
    const { ok, log } = await tools.clang(...args);
    if (!ok) throw new Error(log);
  }

  const files: Files = [...tools.disk.files].map(([path, file]) => [path, file.bytes]);
  const archive = (wanted: RegExp) => compress(pack(files.filter(([path]) => wanted.test(path))));
  const [c, cpp] = await Promise.all([archive(FOR_C), archive(FOR_CPP)]);
  return {
    'clang-1.bin': await pieces[0],
    'clang-2.bin': await pieces[1],
    'clang-c.bin': c,
    'clang-cpp.bin': cpp,
    'clang-licenses.txt': licenses.map((path) => readFileSync(join(here, path), 'utf8')).join('\n'),
  };
}

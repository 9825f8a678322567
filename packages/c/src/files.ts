import type { EngineFile } from '@clist/lab/engine';
import type { Dialect } from './request.js';

/** In the form that bundlers recognise, so that they copy the files. */
const beside = () => ({
  'clang-1.bin': new URL('../engine/clang-1.bin', import.meta.url),
  'clang-2.bin': new URL('../engine/clang-2.bin', import.meta.url),
  'clang-c.bin': new URL('../engine/clang-c.bin', import.meta.url),
  'clang-cpp.bin': new URL('../engine/clang-cpp.bin', import.meta.url),
  'clang-licenses.txt': new URL('../engine/clang-licenses.txt', import.meta.url),
  'frame.html': new URL('../engine/frame.html', import.meta.url),
});

/** Where one of the engine's files is: at the `address` given to `at`, or else beside this module. */
export function locate(name: keyof ReturnType<typeof beside>, address?: string): URL {
  if (address) return new URL(name, new URL(address, document.baseURI));
  try {
    return beside()[name];
  } catch (cause) {
    const advice =
      'Serve the folder @clist/c/engine, and give its address to c.at(url) or cpp.at(url).';
    throw new Error(`This build cannot find Clang's files. ${advice}`, { cause });
  }
}

/** C does not need C++'s library. */
export const engineFiles = (dialect: Dialect, address?: string): Record<string, EngineFile> => ({
  'clang-1': { url: locate('clang-1.bin', address), bytes: 11_400_000 },
  'clang-2': { url: locate('clang-2.bin', address), bytes: 11_500_000 },
  c: { url: locate('clang-c.bin', address), bytes: 560_000 },
  ...(dialect === 'cpp' && { cpp: { url: locate('clang-cpp.bin', address), bytes: 13_600_000 } }),
});

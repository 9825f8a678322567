// Makes the `engine` folder from the `pyodide` package. See scripts/engine-files.ts.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

export const inputs = ['notice', 'pyodide', 'python'].map((name) => `licenses/${name}.txt`);

const { resolve } = createRequire(import.meta.url);
const read = (name: string) => readFile(resolve(`pyodide/${name}`));
// Packed here, as many servers would send WebAssembly as it is.
const packed = async (name: string) => promisify(gzip)(await read(name));

export async function make() {
  const notices = inputs.map((file) => readFile(new URL(file, import.meta.url), 'utf8'));
  return {
    'python-wasm.bin': await packed('pyodide.asm.wasm'),
    'python-runtime.bin': await packed('pyodide.asm.mjs'),
    'python-loader.bin': await packed('pyodide.mjs'),
    'python-library.bin': await read('python_stdlib.zip'),
    'python-licenses.txt': (await Promise.all(notices)).join('\n\n'),
  };
}

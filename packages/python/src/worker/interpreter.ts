import type { Job } from '@clist/lab';
import type { EngineHost } from '@clist/lab/engine';
import type * as Pyodide from 'pyodide';
import type { FileSystem, Runtime } from './emscripten.js';

const TRACER = import.meta.glob<string>('../tracer/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** All that Pyodide needs of its list of packages. It refuses to start if this is not its own. */
const ABI = '2026_0';

/** For the tracer and the program's syntax tree, beside the program's own megabytes. */
const SPARE_MEGABYTES = 16;

export interface Interpreter {
  fs: FileSystem;
  /** Runs a job on a fresh Python. Whatever JavaScript throws meanwhile comes out here: no `except` can catch it. */
  run(job: Job): void;
}

/** WebKit imports no blob here, but it does take the text as an address. */
async function importBytes<T>(bytes: Uint8Array<ArrayBuffer>): Promise<T> {
  const type = 'text/javascript;charset=utf-8';
  const load = (url: string): Promise<T> => import(/* @vite-ignore */ url);
  return load(URL.createObjectURL(new Blob([bytes], { type }))).catch(() =>
    load(`data:${type},${encodeURIComponent(new TextDecoder().decode(bytes))}`),
  );
}

async function loadPython({ wasm, library, runtime, loader }: EngineHost['files']) {
  // Pyodide's loader takes these two only by `fetch`, which has nothing else to do here.
  globalThis.fetch = async (url) =>
    (url as URL).href.endsWith('.wasm')
      ? new Response(wasm, { headers: { 'content-type': 'application/wasm' } })
      : new Response(library);
  // It would wait for ever on WebAssembly that this browser cannot take.
  if (!WebAssembly.validate(wasm!))
    throw new Error('this browser is too old, or a file is damaged');
  const { loadPyodide } = await importBytes<typeof Pyodide>(loader!);
  const { default: createPyodideModule } = await importBytes<{ default: never }>(runtime!);
  return loadPyodide({
    indexURL: 'https://engine.invalid/',
    createPyodideModule,
    lockFileContents: { info: { abi_version: ABI }, packages: {} } as Pyodide.Lockfile,
    jsglobals: Object.create(null) as object,
    env: { PYTHONHASHSEED: '0', PYTHONDONTWRITEBYTECODE: '1', PYTHONINSPECT: '' },
  });
}

/** Past `bytes`, Python is refused more memory, and raises `MemoryError`. */
function limitMemory(bytes: number) {
  const { prototype } = WebAssembly.Memory;
  const grow = Reflect.get(prototype, 'grow');
  prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * 2 ** 16 > bytes) throw new RangeError('Out of memory');
    return grow.call(this, pages);
  };
}

/**
 * Starts Python, which takes seconds, and keeps a copy of its memory. Putting that back takes
 * milliseconds, so a program can be cut off anywhere, and leaves nothing behind for the next.
 */
export async function startInterpreter(
  files: EngineHost['files'],
  megabytes: number,
): Promise<Interpreter> {
  const pyodide = await loadPython(files);
  const runtime = Reflect.get(pyodide, '_module') as Runtime;
  const { FS: fs } = runtime;
  fs.mkdirTree('/lib/lab/_clist');
  for (const [path, text] of Object.entries(TRACER))
    fs.writeFile(path.replace('../tracer', '/lib/lab/_clist'), text);
  pyodide.runPython(`import sys; sys.path.append('/lib/lab'); from _clist.run import run`);

  const stack = runtime.stackSave();
  const snapshot = runtime.HEAPU8.slice();
  limitMemory(snapshot.length + (megabytes + SPARE_MEGABYTES) * 2 ** 20);
  const restore = () => {
    runtime.HEAPU8.set(snapshot);
    runtime.stackRestore(stack);
  };
  return {
    fs,
    run({ code, limits, caseLine, extra }) {
      // JSON's strings are Python's too.
      const job = JSON.stringify(JSON.stringify({ code, limits, caseLine, extra }));
      try {
        // Pyodide's own `runPython` would take anything thrown here for the end of the interpreter.
        runtime._PyRun_SimpleString(runtime.stringToNewUTF8(`run(${job})`));
      } finally {
        restore();
      }
    },
  };
}

import type { EngineFile } from '@clist/lab/engine';

/** Each address is written out, so that a bundler sees it and copies the file. */
function bundled() {
  try {
    return {
      'python-wasm.bin': new URL('../engine/python-wasm.bin', import.meta.url),
      'python-runtime.bin': new URL('../engine/python-runtime.bin', import.meta.url),
      'python-loader.bin': new URL('../engine/python-loader.bin', import.meta.url),
      'python-library.bin': new URL('../engine/python-library.bin', import.meta.url),
      'python-licenses.txt': new URL('../engine/python-licenses.txt', import.meta.url),
      'frame.html': new URL('../engine/frame.html', import.meta.url),
    };
  } catch (cause) {
    throw new Error(
      "This build cannot find Python's files. Serve the folder @clist/python/engine, and give its address to python.at(url).",
      { cause },
    );
  }
}

/** The address of one of the engine's files: in `folder`, or where the bundler has put it. */
export const locate = (name: keyof ReturnType<typeof bundled>, folder?: URL): URL =>
  folder ? new URL(name, folder) : bundled()[name];

export const engineFiles = (folder?: URL): Record<string, EngineFile> => ({
  wasm: { url: locate('python-wasm.bin', folder), bytes: 3_600_000 },
  library: { url: locate('python-library.bin', folder), bytes: 2_550_000 },
  runtime: { url: locate('python-runtime.bin', folder), bytes: 260_000 },
  loader: { url: locate('python-loader.bin', folder), bytes: 7000 },
});

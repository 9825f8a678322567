import { Halt } from './devices.js';
import type { FileSystem, StoredFile } from './emscripten.js';

const HOME = '/home/pyodide';
const FOLDERS = [HOME, '/tmp'];

/**
 * Gives a run empty folders, in memory. Files are kept outside Python's own, and so need a limit
 * too. Returns a function that throws them away.
 */
export function mountFolders(fs: FileSystem, megabytes: number): () => void {
  const { MEMFS } = fs.filesystems;
  const { write } = fs;
  const { resizeFileStorage } = MEMFS;
  let room = megabytes * 2 ** 20;
  function grow({ usedBytes = Infinity }: StoredFile, size: number) {
    room -= Math.max(0, size - usedBytes);
    if (room < 0) throw new Halt({ cause: 'memory' });
  }

  fs.write = (stream, bytes, offset, length, position) => {
    grow(stream.node, (position ?? stream.position) + length);
    return write(stream, bytes, offset, length, position);
  };
  MEMFS.resizeFileStorage = (file, size) => {
    grow(file, size);
    resizeFileStorage(file, size);
  };
  for (const folder of FOLDERS) fs.mount(MEMFS, {}, folder);
  fs.chdir(HOME);

  return () => {
    fs.write = write;
    MEMFS.resizeFileStorage = resizeFileStorage;
    for (const folder of FOLDERS) fs.unmount(folder);
  };
}

// Files from the disk, as a picker or a drop gives them.

/** @import { PickedFile } from "../types.js" */

/**
 * @param {FileList | null} files
 * @returns {PickedFile[]}
 */
export function pickedFiles(files) {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/**
 * A folder stands for all that is in it. This must be called during the drop, after which the browser takes the items back.
 * @param {DataTransfer} transfer
 * @returns {Promise<PickedFile[]>}
 */
export async function droppedFiles({ items }) {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [{ path: file.name, file }] : [];
    // Chromium refuses if the playground itself was opened from disk.
    return filesAt(entry).catch((cause) => {
      throw new Error(`Cannot open ${entry.name}: the browser will not read a dropped folder here. Pick it in Programs.`, {
        cause,
      });
    });
  });
  return (await Promise.all(found)).flat();
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<PickedFile[]>}
 */
async function filesAt(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const children = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) children.push(...batch);
  // A hidden folder such as .git would be left out later, and may be huge.
  return (await Promise.all(children.filter(({ name }) => !name.startsWith(".")).map(filesAt))).flat();
}

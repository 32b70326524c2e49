/** A file that has `arrayBuffer()`, which those of Jest's jsdom lack. */
export function readable(file: File): Pick<File, 'name' | 'size' | 'arrayBuffer'> {
  if (typeof file.arrayBuffer === 'function') return file;
  const arrayBuffer = (): Promise<ArrayBuffer> =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.addEventListener('load', () => resolve(reader.result as ArrayBuffer));
      reader.addEventListener('error', () => reject(reader.error));
      reader.readAsArrayBuffer(file);
    });
  return { name: file.name, size: file.size, arrayBuffer };
}

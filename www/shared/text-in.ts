/** A file's text. Unlike `Blob.text`, this follows a byte order mark, so UTF-16 from Windows editors works. */
export function textIn(file: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsText(file);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
  });
}

/** Of a link's fields: 32-bit FNV-1a, in base 36. */
export function checksum(fields: URLSearchParams): string {
  const text = [...fields].map(([key, value]) => `${key}=${value}`).join("&");
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return (hash >>> 0).toString(36);
}

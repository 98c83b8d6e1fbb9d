const [NUL, LF, CR] = [0x00, 0x0a, 0x0d];
/** gpg refuses a longer line of text, so no more than this has to wait for a line's end. */
const MAX_LINE_BYTES = 20_000;

/**
 * Turns a file, chunk by chunk, into what gpg's --textmode signs: each line loses the CRs and NULs
 * at its end, and each LF becomes CRLF. What it gives holds only until the next call.
 */
export function canonicalLines(): (chunk: Uint8Array) => Uint8Array {
  let buffer = new Uint8Array();
  let held = new Uint8Array();
  return (chunk) => {
    const room = held.length + 2 * chunk.length;
    if (buffer.length < room) buffer = new Uint8Array(room + MAX_LINE_BYTES);
    const out = buffer;
    out.set(held);
    let end = held.length;
    let kept = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] ?? NUL;
      if (byte === LF) {
        end = kept;
        out[end++] = CR;
      }
      out[end++] = byte;
      if (byte !== CR && byte !== NUL) kept = end;
    }
    if (end - kept > MAX_LINE_BYTES) kept = end;
    held = out.slice(kept, end);
    return out.subarray(0, kept);
  };
}

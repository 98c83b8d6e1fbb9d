import { equalBytes } from '@/lib/packets/bytes';
import { MAX_FILE_BYTES } from '@/lib/paste/input';
import { readSignedPaste } from './readSignedPaste';
import type { SignedPaste } from './signedPaste';

/** A mail's own headers, however many servers it went through, end within this. */
const HEADERS_LENGTH = 2 ** 16;

/**
 * Mail programs that know no PGP show a mail's signature as an attachment, which people save and give
 * with the mail as its file. It signs only a part of that, so the mail is read in its place.
 */
export async function withSignedFile(signed: SignedPaste, file?: Blob): Promise<SignedPaste> {
  if (signed.kind !== 'detached' || !file || file.size > MAX_FILE_BYTES) return signed;
  try {
    if (!/multipart\/signed/i.test(await file.slice(0, HEADERS_LENGTH).text())) return signed;
    const mail = await readSignedPaste(new Uint8Array(await file.arrayBuffer()));
    // No file can hold a signature over all of itself.
    return mail.kind === 'mail' && equalBytes(mail.signatures, signed.signatures) ? mail : signed;
  } catch {
    // The check itself reports a file that cannot be read.
    return signed;
  }
}

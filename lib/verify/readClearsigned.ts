import { findArmor, type ArmorSection } from '@/lib/paste/findArmor';
import { MAX_PASTE_BYTES } from '@/lib/paste/input';
import { signedTextsOf, withoutEnd } from '@/lib/paste/signedTextsOf';
import { hasUnsignedWords } from './hasUnsignedWords';
import { readSignatureBlocks } from './readSignatureArmor';
import { unread, type SignedContent, type Unread } from './signedPaste';
import { encodingsOf, lostBytesIn, shownTextOf, type Source } from './source';

type Block = { message: ArmorSection; signature?: ArmorSection };

/**
 * The first clearsigned message in a paste. Any later one counts as text around it. `charset` is
 * what a mail says that its text is in.
 */
export function readClearsigned(
  { text: paste, form }: Source,
  charset?: string,
): SignedContent | Unread {
  const block = findIntactBlock(paste) ?? findMangledBlock(paste);
  if (block?.signature?.kind !== 'signature' || block.signature.closedBy !== 'end')
    return unread({ is: 'cut-short' });
  const { message, signature } = block;
  if (message.body.length > MAX_PASTE_BYTES) return unread({ is: 'too-large' });
  if (/^[\s>]{0,80}Hash:.*\s[\s>]{0,80}NotDashEscaped:/.test(message.body))
    return unread({ is: 'not-dash-escaped' });
  const found = readSignatureBlocks([signature.body]);
  if (found.kind === 'unread') return found;

  const { signatures } = found;
  const texts = signedTextsOf(message, signature);
  const [given = ''] = texts;
  // A match with any later text is reported as a repair.
  const hasUnsignedText = hasUnsignedWords(paste, `BEGIN PGP SIGNED MESSAGE\n${given}`, signatures);
  const asGiven = given.includes('\0') ? [given, withoutEndNuls(given)] : [given];
  const contents = [...new Set([...asGiven, ...texts])].flatMap((text) =>
    encodingsOf(text.replaceAll('\n', '\r\n'), form).map(({ bytes, isOther }) => ({
      bytes,
      text: form === 'one-byte' ? shownTextOf(bytes, charset).replaceAll('\r\n', '\n') : text,
      repaired: isOther || !asGiven.includes(text),
      hasUnsignedText,
    })),
  );
  const ifNoMatch = found.ifNoMatch ?? lostBytesIn({ text: paste, form }, charset);
  return { kind: 'message', signatures, contents, ifNoMatch };
}

/** gpg counts a NUL among the spaces at a line's end, and a text in UTF-16 has one there. */
function withoutEndNuls(text: string): string {
  return text
    .split('\n')
    .map((line) => withoutEnd(line, ' \t\r\0'))
    .join('\n');
}

/** By whole lines (RFC 9580, 7), since the text may itself quote a key or a signature. */
function findIntactBlock(paste: string): Block | undefined {
  const lineAfter = (from: number, label: string): { start: number; end: number } | undefined => {
    const match = new RegExp(`^-----${label}-----(?=[ \\t\\r]*$)`, 'm').exec(paste.slice(from));
    return match
      ? { start: from + match.index, end: from + match.index + match[0].length }
      : undefined;
  };
  const first = lineAfter(0, 'BEGIN PGP SIGNED MESSAGE');
  const middle = first && lineAfter(first.end, 'BEGIN PGP SIGNATURE');
  const last = middle && lineAfter(middle.end, 'END PGP SIGNATURE');
  if (!first || !middle || !last) return undefined;
  return {
    message: {
      kind: 'signed-message',
      body: paste.slice(first.end, middle.start),
      margin: '',
      closedBy: 'begin',
    },
    signature: {
      kind: 'signature',
      body: paste.slice(middle.end, last.start),
      margin: '',
      closedBy: 'end',
    },
  };
}

/** Quoted in a mail, indented, or with its dashes or line breaks changed. */
function findMangledBlock(paste: string): Block | undefined {
  const sections = findArmor(paste);
  const at = sections.findIndex(({ kind }) => kind === 'signed-message');
  const message = sections[at];
  return message && { message, signature: sections[at + 1] };
}

import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor, type ArmorSection } from '@/lib/paste/findArmor';
import { signedTextsOf } from '@/lib/paste/signedTextsOf';
import { hasUnsignedWords } from './hasUnsignedWords';
import { encodingsOf, CUT_SHORT, unusable, type SignedContent, type Unusable } from './signedPaste';

type Block = { message: ArmorSection; signature?: ArmorSection };

/** The first clearsigned message in a paste. Any later one counts as text around it. */
export function readClearsigned(paste: string): SignedContent | Unusable {
  const block = findIntactBlock(paste) ?? findMangledBlock(paste);
  if (block?.signature?.kind !== 'signature' || block.signature.closedBy !== 'end')
    return CUT_SHORT;
  const { message, signature } = block;
  if (/^[\s>]{0,80}Hash:.*\s[\s>]{0,80}NotDashEscaped:/.test(message.body)) {
    return unusable(
      'This message was made with --not-dash-escaped, which Signet does not read.',
      'It may well be good. Check its file with "gpg --verify".',
    );
  }
  const signatures = decodeArmorBody(signature.body).bytes;
  const texts = signedTextsOf(message, signature);
  return {
    kind: 'message',
    signatures,
    contents: texts.flatMap((text) =>
      encodingsOf(text.replaceAll('\n', '\r\n')).map((bytes) => ({ text, bytes })),
    ),
    // A match with any later text is reported as a repair.
    hasUnsignedText: hasUnsignedWords(paste, `BEGIN PGP SIGNED MESSAGE\n${texts[0]}`, signatures),
  };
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

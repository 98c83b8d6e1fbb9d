import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor, type ArmorSection } from '@/lib/paste/findArmor';
import { signedTextsOf } from '@/lib/paste/signedTextsOf';
import { CUT_SHORT, utf8, type SignedContent, type Unusable } from './signedPaste';

const BEGIN = /BEGIN\sPGP\sSIGNED\sMESSAGE/;
const END = /END\sPGP\sSIGNATURE/;

type Block = { message: ArmorSection; signature?: ArmorSection; around: string };

/** The first clearsigned message in a paste. Any later one counts as text around it. */
export function readClearsigned(paste: string): SignedContent | Unusable {
  const block = findIntactBlock(paste) ?? findMangledBlock(paste);
  if (block?.signature?.kind !== 'signature' || block.signature.closedBy !== 'end')
    return CUT_SHORT;
  const { message, signature, around } = block;
  // Armor headers are not signed, yet a reader takes those above the text for a part of it.
  const headers = /^.*\r*\n((?:.+\r*\n){0,64})/.exec(message.body)?.[1] ?? '';
  const hasOddHeader =
    /^[\s>]{0,80}(?:Comment|Version|Charset|NotDashEscaped):|Hash:(?![\s,]*(?:(?:SHA|MD|RIPEMD)[\d-]+[ ,]*)+\s*$)/m.test(
      headers,
    );
  return {
    kind: 'message',
    signatures: decodeArmorBody(signature.body).bytes,
    contents: signedTextsOf(message, signature).map((text) => ({
      text,
      bytes: utf8(text.replaceAll('\n', '\r\n')),
    })),
    hasUnsignedText: hasOddHeader || /[\p{L}\p{N}]/u.test(around),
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
    around: paste.slice(0, first.start) + paste.slice(last.end),
  };
}

/** Quoted in a mail, indented, or with its dashes or line breaks changed. */
function findMangledBlock(paste: string): Block | undefined {
  const sections = findArmor(paste);
  const at = sections.findIndex(({ kind }) => kind === 'signed-message');
  const message = sections[at];
  const around = paste.split(BEGIN, 1).join('') + paste.split(END).slice(1).join('END');
  return message && { message, signature: sections[at + 1], around };
}

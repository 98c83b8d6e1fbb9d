import { firstTagOf, TAG } from '@/lib/packets/framing';
import { findArmor } from '@/lib/paste/findArmor';
import { withoutEnd } from '@/lib/paste/signedTextsOf';
import { hasUnsignedWords, hasWords } from './hasUnsignedWords';
import {
  bytesOf,
  decodedBodyOf,
  isEncoded,
  mailTextOf,
  readMailPart,
  splitMultipart,
  type MailPart,
} from './mailParts';
import { readClearsigned } from './readClearsigned';
import { readArmoredMessage } from './readPackedMessage';
import { readSignatureArmor, readSignaturePackets } from './readSignatureArmor';
import { unread, type Content, type SignedContent, type Unread } from './signedPaste';
import { encodingsOf, exactSourceOf, lostBytesIn, sourceOf, type Source } from './source';

type Read = SignedContent | Unread;
type Walk = { leaves: MailPart[]; outside: string; partsLeft: number };

const MAX_PARTS = 256;
const MAX_DEPTH = 16;
const QUOTED_PRINTABLE = 'Content-Transfer-Encoding: quoted-printable';
/** What mail programs write above the first part, for programs that know no MIME. */
const STOCK_PREAMBLE =
  /This is an? (?:OpenPGP\/MIME signed message \(RFC \d{4} and \d{4}\)|(?:multi-?part|cryptographically signed) message in MIME format\.?)/i;
/** Each undoes in one line what saving or copying does to a mail. */
const REPAIRS = [
  // A mailbox file marks each line that could be taken for the start of a mail.
  (line: string): string => line.replace(/^>(?=>*From )/, ''),
  (line: string): string => withoutEnd(line.replaceAll('\u00a0', ' '), ' \t'),
];

/**
 * The first signed part of a mail. Its headers are never signed, so they are passed over. Words
 * anywhere else are unsigned text. Gives nothing for a mail with no sign of a signature.
 */
export async function readMail(mail: Source, stray: string): Promise<Read | undefined> {
  try {
    const walk: Walk = { leaves: [], outside: stray, partsLeft: MAX_PARTS };
    await addLeaves(mail, walk, MAX_DEPTH);
    for (const leaf of walk.leaves) {
      const read = await readLeaf(leaf);
      if (!read) continue;
      if (read.kind === 'unread') return read;
      const others = walk.leaves.filter((other) => other !== leaf);
      const hasMore = hasWords(walk.outside) || others.some(({ body }) => hasWords(body));
      return { ...read, kind: 'mail', contents: alsoUnsigned(read.contents, hasMore) };
    }
    return await whyUnsigned(walk.leaves);
  } catch (error) {
    // postal-mime gives each of its limits a code.
    const isOverLimit = error instanceof RangeError || /^EMAX/.test(codeOf(error));
    if (isOverLimit) return unread({ is: 'mail-too-complex' });
    throw error;
  }
}

/** A mail's body as its source shows it, copied without the header that says how it is encoded. */
export async function readQuotedPrintable({ text, form }: Source): Promise<Read> {
  const part = await readMailPart({ text: `${QUOTED_PRINTABLE}\n\n${text}`, form });
  const read = readClearsigned(await bodySourceOf(part));
  return read.kind === 'unread' ? read : { ...read, contents: read.contents.map(asRepaired) };
}

const asRepaired = (content: Content): Content => ({ ...content, repaired: true });

const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

const alsoUnsigned = (contents: Content[], hasMore: boolean): Content[] =>
  hasMore ? contents.map((content) => ({ ...content, hasUnsignedText: true })) : contents;

/** A signed or encrypted multipart is one leaf. A mailing list wraps it in another, with its footer. */
async function addLeaves(source: Source, walk: Walk, depthLeft: number): Promise<void> {
  if (walk.partsLeft-- === 0 || depthLeft === 0) throw new RangeError('Too many parts.');
  const part = await readMailPart(source);
  if (part.type === 'message/rfc822') {
    await addLeaves(await bodySourceOf(part), walk, depthLeft - 1);
  } else if (/^multipart\/(?!signed|encrypted)/.test(part.type)) {
    const { parts, outside } = splitMultipart(part);
    walk.outside += outside.replace(STOCK_PREAMBLE, '');
    for (const each of parts) await addLeaves(each, walk, depthLeft - 1);
  } else {
    walk.leaves.push(part);
  }
}

async function bodySourceOf(part: MailPart): Promise<Source> {
  return isEncoded(part)
    ? sourceOf(await decodedBodyOf(part))
    : { text: part.body, form: part.form };
}

async function readLeaf(part: MailPart): Promise<Read | undefined> {
  const { type, parameters } = part;
  if (/pkcs7/.test(`${type} ${parameters.get('protocol')}`)) return unread({ is: 'x509' });
  if (type === 'multipart/encrypted') return unread({ is: 'encrypted' });
  if (type === 'multipart/signed') return readPgpMime(part);
  if (!/^text\/(?!html)|^application\/(?:pgp$|octet-stream)/.test(type)) return undefined;

  const body = await bodySourceOf(part);
  const kinds = findArmor(body.text).map(({ kind }) => kind);
  if (kinds.includes('signed-message')) return readInline(part, body);
  return kinds.includes('message') ? readArmoredMessage(body.text) : undefined;
}

/** RFC 3156, 5: the first part is signed as it stands, headers included, with CRLF line ends. */
async function readPgpMime(multipart: MailPart): Promise<Read> {
  const { parts, outside, isClosed } = splitMultipart(multipart);
  const [signed, second, ...others] = parts;
  if (!signed || !second) return unread({ is: 'mail-part-missing' });
  const bytes = await decodedBodyOf(await readMailPart(second));
  const isBinary = firstTagOf(bytes) === TAG.signature;
  // The RFC's own example labels the signature as a message.
  const armored = exactSourceOf(bytes).text.replaceAll(' PGP MESSAGE-', ' PGP SIGNATURE-');
  const found = isBinary ? readSignaturePackets(bytes) : readSignatureArmor(armored);
  if (!found) return unread({ is: isClosed ? 'mail-part-missing' : 'cut-short' });
  if (found.kind === 'unread') return found;

  const { signatures } = found;
  const hasUnsignedText =
    hasWords(outside.replace(STOCK_PREAMBLE, '') + others.map(({ text }) => text).join('')) ||
    (!isBinary && hasUnsignedWords(armored, '', signatures));
  const lines = signed.text.split(/\r?\n/);
  const canonical = lines.join('\r\n');
  const texts = new Set([canonical, ...REPAIRS.map((repair) => lines.map(repair).join('\r\n'))]);
  const contents = [...texts].flatMap((text) =>
    encodingsOf(text, signed.form).map(async ({ bytes, isOther }) => ({
      bytes,
      text: await mailTextOf(bytes),
      repaired: isOther || text !== canonical,
      hasUnsignedText,
    })),
  );
  const charset = /charset="?([\w-]+)/i.exec(signed.text)?.[1];
  const ifNoMatch = found.ifNoMatch ?? lostBytesIn(signed, charset);
  return { kind: 'mail', signatures, contents: await Promise.all(contents), ifNoMatch };
}

/** A mail program may have changed the charset after signing, or flowed the lines (RFC 3676). */
async function readInline(part: MailPart, body: Source): Promise<Read> {
  const read = readClearsigned(body, part.parameters.get('charset'));
  if (read.kind === 'unread') return read;
  const relaid = [
    ...(part.parameters.has('format') ? [{ ...body, text: body.text.replace(/^ /gm, '') }] : []),
    sourceOf(await mailTextOf(bytesOf(part))),
  ]
    .map((source) => readClearsigned(source))
    .flatMap((other) => (other.kind === 'unread' ? [] : other.contents))
    .map(asRepaired);
  return { ...read, contents: [...read.contents, ...relaid] };
}

async function whyUnsigned(leaves: MailPart[]): Promise<Unread | undefined> {
  for (const leaf of leaves.filter(({ type }) => type === 'text/html')) {
    const { text } = await bodySourceOf(leaf);
    if (text.includes('BEGIN PGP SIGNED')) return unread({ is: 'html-mail' });
  }
  for (const leaf of leaves.length > 1 ? leaves : []) {
    const isSignature =
      leaf.type === 'application/pgp-signature' ||
      /^\s*-----BEGIN PGP SIGNATURE/.test((await bodySourceOf(leaf)).text);
    if (isSignature) return unread({ is: 'signed-attachment' });
  }
  return undefined;
}

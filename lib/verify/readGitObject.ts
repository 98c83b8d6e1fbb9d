import { hasUnsignedWords } from './hasUnsignedWords';
import { readSignatureArmor } from './readSignatureArmor';
import {
  encodingsOf,
  unusable,
  type Content,
  type SignedContent,
  type Unusable,
} from './signedPaste';

// The format is that of git's gitformat-signature(5).
export const GIT_OBJECT_START =
  /^(?:tree [0-9a-f]{40,64}[ \t\r]*\n(?:parent|author) |object [0-9a-f]{40,64}[ \t\r]*\ntype )/m;
const SIGNATURE_HEADER = /^gpgsig(?:-sha256)? /;
const SIGNATURE_START = /^-----BEGIN (?:PGP SIGNATURE|SSH SIGNATURE|SIGNED MESSAGE)-----/gm;
const SIGNATURE_END = /-----END [A-Z ]+-----/;

/** `rest` is what belongs to none of the others, such as a signature for git's other hash. */
type Parts = { signature: string; headers: string; message: string; rest: string };

/** What `git cat-file` prints for a commit or a tag, which starts at `start` in the paste. */
export function readGitObject(paste: string, start: number): SignedContent | Unusable {
  const object = paste.slice(start);
  const kind = object.startsWith('tree') ? 'commit' : 'tag';
  const split = kind === 'commit' ? splitCommit : splitTag;
  const parts = split(withoutPadding(object));
  const found = readSignatureArmor(parts.signature);
  if (found?.kind === 'unusable') return found;
  if (!found) {
    const merged = /^mergetag /m.test(parts.headers)
      ? ' The signature in it belongs to the tag that it merged.'
      : '';
    return unusable(
      `This ${kind} is not signed.${merged}`,
      `Anyone could have made it, whatever name it bears.`,
    );
  }
  const hasUnsignedText =
    (paste.slice(0, start) + parts.rest).trim() !== '' ||
    hasUnsignedWords(parts.signature, '', found.signatures);
  return { kind, signatures: found.signatures, contents: contentsOf(parts), hasUnsignedText };
}

/** Spaces or a carriage return after the first line come from copying. In the message alone, they may be signed. */
function withoutPadding(object: string): string {
  const padding = /^\w+ \w+([ \t\r]*)/.exec(object)?.[1];
  if (!padding) return object;
  if (padding === '\r') return object.replaceAll('\r\n', '\n');
  return object
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

function splitCommit(object: string): Parts {
  const { headers, message } = splitHeaders(object);
  // A commit can carry a signature for each of git's two hashes, and its own is the one that fits.
  const own = /^tree \w{64}/.test(object) ? 'gpgsig-sha256 ' : 'gpgsig ';
  const at = headers.findIndex((header) => header.startsWith(own));
  return {
    signature: headers[at]?.slice(own.length) ?? '',
    headers: withoutSignatures(headers),
    message,
    rest: signaturesIn(headers.toSpliced(at, 1)),
  };
}

function splitTag(object: string): Parts {
  const { headers, message } = splitHeaders(object);
  const at = [...message.matchAll(SIGNATURE_START)].at(-1)?.index ?? message.length;
  const tail = message.slice(at);
  const end = SIGNATURE_END.exec(tail);
  const length = end ? end.index + end[0].length : tail.length;
  return {
    signature: tail.slice(0, length),
    headers: withoutSignatures(headers),
    message: message.slice(0, at),
    rest: signaturesIn(headers) + tail.slice(length),
  };
}

/** Each header with its further lines, which start with a space. */
function splitHeaders(object: string): { headers: string[]; message: string } {
  const lines = object.split('\n');
  const headers: string[] = [];
  let isInArmoredHeader = false;
  for (const [at, line] of lines.entries()) {
    // Terminals drop the lone space from an empty line of a signature or a merged tag.
    if (line === '' && !isInArmoredHeader)
      return { headers, message: lines.slice(at + 1).join('\n') };
    if (line === '' || line.startsWith(' ')) {
      headers.push(`${headers.pop()}${line || ' '}\n`);
      isInArmoredHeader &&= !SIGNATURE_END.test(line);
    } else {
      headers.push(`${line}\n`);
      isInArmoredHeader = SIGNATURE_HEADER.test(line) || line.startsWith('mergetag ');
    }
  }
  return { headers, message: '' };
}

function withoutSignatures(headers: string[]): string {
  return headers.filter((header) => !SIGNATURE_HEADER.test(header)).join('');
}

function signaturesIn(headers: string[]): string {
  return headers.filter((header) => SIGNATURE_HEADER.test(header)).join('');
}

function contentsOf({ headers, message }: Parts): Content[] {
  let end = message.length;
  while (message[end - 1] === '\n') end--;
  const ended = `${message.slice(0, end)}\n`;
  // A paste loses or gains newlines at its end, and a text field turns CRLF into LF.
  const messages = new Set([
    message,
    ended,
    message.slice(0, end),
    ended.replace(/\r?\n/g, '\r\n'),
  ]);
  const texts = [...messages].map((each) => `${headers}\n${each}`);
  return texts.flatMap((text) => encodingsOf(text).map((bytes) => ({ text, bytes })));
}

import { gitMessagesOf } from './gitMessagesOf';
import { hasUnsignedWords, hasWords } from './hasUnsignedWords';
import { readSignatureArmor } from './readSignatureArmor';
import { unread, type SignedContent, type Unread } from './signedPaste';
import { encodingsOf, exactSourceOf, lostBytesIn, shownTextOf, type Source } from './source';
import { splitGitObject, type GitParts } from './splitGitObject';

export const GIT_OBJECT_START =
  /^(?:tree [0-9a-f]{40,64}[ \t\r]*\n(?:parent|author) |object [0-9a-f]{40,64}[ \t\r]*\ntype )/m;
/** With the names of languages that a commit is pasted under. Any other word may be a message. */
const OPENING_FENCE = /^(?:`{3,}|~{3,})(?:text|txt|git|console|shell|sh|bash)?\s*$/m;
/** What gpg, gpgsm or ssh-keygen says when git has it check a signature, or the command. */
const CHECKER_REMARK = /^(?:gpg(?:sm)? ?: |Good "git" signature)|\bgit verify-(?:commit|tag) /m;

/** A commit or tag as a repository holds it. No copying has touched it, so nothing is repaired. */
export function readStoredGitObject(object: Uint8Array): SignedContent | Unread {
  const { text, form } = exactSourceOf(object);
  const parts = splitGitObject(text, false);
  const found = readSignatureArmor(parts.signature) ?? unsigned(parts);
  if (found.kind === 'unread') return found;
  const { signatures } = found;
  const hasUnsignedText = hasWords(parts.rest) || hasUnsignedWords(parts.signature, '', signatures);
  const contents = encodingsOf(parts.headers + parts.message, form)
    .slice(0, 1)
    .map(({ bytes }) => ({ bytes, text: shown(bytes, parts), repaired: false, hasUnsignedText }));
  return { kind: parts.kind, signatures, contents };
}

/** A copy of what `git cat-file` prints for a commit or a tag, which starts at `start`. */
export function readGitObject(source: Source, start: number): SignedContent | Unread {
  const { text, form } = source;
  const before = text.slice(0, start);
  const parts = splitGitObject(withoutPadding(text.slice(start)), true);
  const found = readSignatureArmor(parts.signature) ?? whyNoSignature(parts, text);
  if (found.kind === 'unread') return found;
  const { signatures } = found;
  const hasWordsAround =
    hasWords(before.replace(OPENING_FENCE, '') + parts.rest.replace(/^\s*~{3,}/, '')) ||
    hasUnsignedWords(parts.signature, '', signatures);

  // A tag ends with its signature, so nothing that follows can be taken for its message.
  const isOpenEnded = parts.kind === 'commit';
  // GitHub ends its signature with a line of one space. Without that, it reads as the message's first.
  const hasLostSpace = form === 'pasted' && isOpenEnded && parts.message.startsWith('\n');
  const contents = (hasLostSpace ? [parts.message.slice(1), parts.message] : [parts.message])
    .flatMap((whole) => gitMessagesOf(whole, /```|~~~/.test(before)))
    .filter(({ leftOut }) => isOpenEnded || !leftOut)
    .flatMap(({ message, given, leftOut }) => {
      // Nobody can tell how many newlines a selection ended in, but a file ends where it does.
      const isRelaid =
        form === 'pasted' || leftOut ? message.trimEnd() !== given.trimEnd() : message !== given;
      // Only a code fence may be left out unsaid: a prompt is no part of any commit.
      const hasUnsignedText = hasWordsAround || !/^(?:[`~]{3,}\s*)?$/.test(leftOut);
      return encodingsOf(parts.headers + message, form).map(({ bytes, isOther }) => ({
        bytes,
        text: shown(bytes, parts),
        repaired: isRelaid || isOther,
        hasUnsignedText,
      }));
    });
  const ifNoMatch = found.ifNoMatch ?? lostBytesIn(source, charsetOf(parts));
  return { kind: parts.kind, signatures, contents, ifNoMatch };
}

const charsetOf = ({ headers }: GitParts): string | undefined =>
  /^encoding (.*)/m.exec(headers)?.[1];

const shown = (bytes: Uint8Array, parts: GitParts): string => shownTextOf(bytes, charsetOf(parts));

function unsigned({ kind, headers }: GitParts): Unread {
  return unread({ is: 'unsigned', object: kind, mergesTag: /^mergetag /m.test(headers) });
}

/** `git tag -v` and `git verify-commit -v` print the object without its signature. */
function whyNoSignature(parts: GitParts, paste: string): Unread {
  if (/^error: no signature found/m.test(paste)) return unsigned(parts);
  if (CHECKER_REMARK.test(paste)) return unread({ is: 'git-verify-output' });
  return parts.kind === 'tag' ? unread({ is: 'tag-without-signature' }) : unsigned(parts);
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

// The format is that of git's gitformat-signature(5).
const SIGNATURE_HEADER = /^gpgsig(?:-sha256)? /;
const SIGNATURE_START = /^-----BEGIN (?:PGP SIGNATURE|SSH SIGNATURE|SIGNED MESSAGE)-----/gm;
const SIGNATURE_END = /-----END [A-Z ]+-----/;

export type GitParts = {
  kind: 'commit' | 'tag';
  signature: string;
  /** With the empty line that ends them. These and the message are what is signed. */
  headers: string;
  message: string;
  /** What belongs to none of the others, such as a signature for git's other hash. */
  rest: string;
};

/** A copy is allowed to have lost the spaces at the ends of its lines. */
export function splitGitObject(object: string, isCopy: boolean): GitParts {
  const { fields, gap, message } = splitFields(object, isCopy);
  const headers = fields.filter((field) => !SIGNATURE_HEADER.test(field)).join('') + gap;
  const signatures = fields.filter((field) => SIGNATURE_HEADER.test(field));
  if (object.startsWith('tree')) {
    // A commit can carry a signature for each of git's two hashes, and its own is the one that fits.
    const own = /^tree \w{64}/.test(object) ? 'gpgsig-sha256 ' : 'gpgsig ';
    const at = signatures.findIndex((field) => field.startsWith(own));
    const signature = signatures[at]?.slice(own.length) ?? '';
    const rest = signatures.filter((_, each) => each !== at).join('');
    return { kind: 'commit', signature, headers, message, rest };
  }
  const at = [...message.matchAll(SIGNATURE_START)].at(-1)?.index ?? message.length;
  const tail = message.slice(at);
  const end = SIGNATURE_END.exec(tail);
  const length = end ? end.index + end[0].length : tail.length;
  const rest = signatures.join('') + tail.slice(length);
  const signature = tail.slice(0, length);
  return { kind: 'tag', signature, headers, message: message.slice(0, at), rest };
}

/** Each header with its further lines, which start with a space. */
function splitFields(
  object: string,
  isCopy: boolean,
): { fields: string[]; gap: string; message: string } {
  const lines = object.split('\n');
  const fields: string[] = [];
  let isInArmoredHeader = false;
  for (const [at, line] of lines.entries()) {
    // Terminals drop the lone space from an empty line of a signature or a merged tag.
    if (line === '' && !(isCopy && isInArmoredHeader)) {
      const gap = isCopy || at < lines.length - 1 ? '\n' : '';
      return { fields, gap, message: lines.slice(at + 1).join('\n') };
    }
    if (line === '' || line.startsWith(' ')) {
      fields.push(`${fields.pop()}${line || ' '}\n`);
      isInArmoredHeader &&= !SIGNATURE_END.test(line);
    } else {
      fields.push(`${line}\n`);
      isInArmoredHeader = SIGNATURE_HEADER.test(line) || line.startsWith('mergetag ');
    }
  }
  return { fields, gap: isCopy ? '\n' : '', message: '' };
}

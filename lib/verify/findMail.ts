import { findArmor } from '@/lib/paste/findArmor';

const MIME_HEADER = /^(?:MIME-Version|Content-Type|Content-Transfer-Encoding):/im;
/** A header, the rest of a folded one, or the line that starts a mail in a mailbox file. */
const HEADER_LINE = /^(?:[\w.-]+:|[ \t]|From )/;

/**
 * Where the first run of headers starts that has one of MIME's, unless armor starts before it.
 * `stray` is what stands above that, or among the headers without being one.
 */
export function findMail(text: string): { start: number; stray: string } | undefined {
  const at = text.search(MIME_HEADER);
  if (at < 0 || findArmor(text.slice(0, at)).length > 0) return undefined;
  const isStray = (line: string): boolean => !HEADER_LINE.test(line) || !line.trim();
  const above = text.slice(0, at).split('\n').slice(0, -1);
  const before = above.slice(0, above.findLastIndex(isStray) + 1);
  const [headers = ''] = text.slice(at).split(/\n\r*\n/, 1);
  return {
    start: before.reduce((length, line) => length + line.length + 1, 0),
    stray: [...before, ...headers.split('\n').filter(isStray)].join('\n'),
  };
}

export type ListingRecord = { type: 'start' | 'primary' | 'subkey' | 'userId'; text: string };

// The words that open a record are the same in every language; the labels inside it are not.
const ALGORITHM =
  '(?:(?:rsa|dsa|elg|ed|cv|nistp|brainpoolP|secp|bp|ky|xxx)\\d{3}|\\d{3,5}[A-Za-z](?:/| \\d{4}-)|unknown)';
const RECORD = new RegExp(
  [
    `((?:pub|sec)[#>]?[\\s>]{1,24}(?=${ALGORITHM})|(?<![kK]ey )Fingerprint:)`,
    `((?:sub|ssb)[#>*]?[\\s>]{1,24}(?=${ALGORITHM})|Subkey:)`,
    '((?<![a-z]{2})uid(?=\\s)|UserID:)',
  ].join('|'),
  'g',
);

/** A listing's records, after what stands before the first. One at a time, since there may be millions. */
export function* splitListing(text: string): Generator<ListingRecord> {
  // While lines are whole, a user ID runs to the end of its line, whatever it imitates.
  const linesAreWhole = hasWholeLines(text);
  let type: ListingRecord['type'] = 'start';
  let from = 0;
  let skipTo = 0;
  for (const { 0: word, 1: primary, 2: subkey, index } of text.matchAll(RECORD)) {
    if (index < skipTo) continue;
    yield { type, text: text.slice(from, index) };
    type = primary ? 'primary' : subkey ? 'subkey' : 'userId';
    from = index + word.length;
    if (type === 'userId' && linesAreWhole) skipTo = text.indexOf('\n', from) + 1 || text.length;
  }
  yield { type, text: text.slice(from) };
}

/** In a listing that was joined or re-wrapped, the first key no longer has its usual lines. */
function hasWholeLines(text: string): boolean {
  const start = text.search(RECORD);
  const head = text.slice(start, start + text.slice(start).search(/uid\s|UserID:|$/));
  const [firstLine = ''] = head.split('\n', 1);
  const isJoined =
    !head.startsWith('Fingerprint:') && /[0-9A-F]{40}| [0-9A-F]{4}(?!\S)/.test(firstLine);
  return !isJoined && /\n[ >]*$/.test(head.slice(-16));
}

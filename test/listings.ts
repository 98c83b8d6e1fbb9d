import type { Gpg } from './gpg';

/** No key has this fingerprint: it stands only in user IDs. */
export const DECOY = 'DEC0DEC0DEC0DEC0DEC0DEC0DEC0DEC0DEC01234';

const GROUPED = DECOY.match(/.{4}/g)!.join(' ');

/** For each key, user IDs that hold what a listing's own lines do. */
export const USER_IDS = [
  ['Al'],
  [`Key fingerprint = ${GROUPED}`, `Old key was ${DECOY} <old@example.org>`],
  [`Bea (Fingerprint: ${GROUPED}) <bea@example.org>`],
  [`The squid at the pub ed25519 ${DECOY}`],
  [`pub:u:255: fpr:::::::::${DECOY}:`],
  ['Zoë 山田 <zoe@example.org>'],
];
const ALGORITHMS = ['ed25519', undefined, 'nistp256', 'secp256k1', 'brainpoolP256r1'];

/** Makes those keys, in several shapes, and gives their fingerprints. */
export async function makeAwkwardKeys(gpg: Gpg): Promise<string[]> {
  const keys: string[] = [];
  for (const [at, [first, ...others]] of USER_IDS.entries()) {
    keys.push(await gpg.newKey(first, { algorithm: ALGORITHMS[at], expiry: at ? '2y' : 'never' }));
    for (const userId of others) await gpg.run(['--quick-add-uid', keys[at]!, userId]);
  }
  await gpg.run(['--quick-add-key', keys[3]!, 'secp256k1', 'encr']);
  await gpg.run(['-u', keys[1]!, '--quick-sign-key', keys[0]!]);
  await gpg.revoke(keys[5]!);
  return keys;
}

const eachLine = (text: string, cut: (line: string) => string[]) =>
  text.split('\n').flatMap(cut).join('\n');

const atColumn = (text: string, width: number) =>
  eachLine(text, (line) => line.match(new RegExp(`.{1,${width}}`, 'g')) ?? ['']);

const atSpaces = (text: string, width: number) =>
  eachLine(text, (line) => line.match(new RegExp(`.{1,${width}}(?: |$)|\\S+ ?`, 'g')) ?? ['']);

const trimmed = (text: string) => text.replace(/ +$/gm, '');
const quoted = (text: string) => text.replace(/^/gm, '> ');
const flowed = (text: string) => text.replace(/\s+/g, ' ');

/** How terminals and mail programs fit text to a width. */
export const WRAPS: Record<string, (text: string, width: number) => string> = {
  terminal: atColumn,
  terminalTrimmed: (text, width) => trimmed(atColumn(text, width)),
  terminalPadded: (text, width) => eachLine(atColumn(text, width), (line) => [line.padEnd(width)]),
  terminalQuoted: (text, width) => quoted(atColumn(text, width)),
  terminalThenJoined: (text, width) => atColumn(text, width).replaceAll('\n', ' '),
  terminalThenBreaksLost: (text, width) => trimmed(atColumn(text, width)).replaceAll('\n', ''),
  joinedThenTerminal: (text, width) => atColumn(text.replaceAll('\n', ' '), width),
  mail: (text, width) => trimmed(atSpaces(text, width)),
  mailQuoted: (text, width) => atSpaces(quoted(text), width),
  joinedThenMail: (text, width) => trimmed(atSpaces(text.replaceAll('\n', ' '), width)),
  flowed: (text, width) => trimmed(atSpaces(flowed(text), width)),
  flowedQuoted: (text, width) => quoted(atSpaces(flowed(text), width)),
};

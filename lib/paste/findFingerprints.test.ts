import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupFingerprint } from '@/lib/text/format';
import { caseBytes, caseText, LISTINGS, OWNER } from '@/test/cases';
import { damage, DAMAGES, mishaps } from '@/test/damage';
import { decodeText } from './decodeText';
import { findFingerprints } from './findFingerprints';

const MAIN = '7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB';
const OTHER = 'EB0258A1F4B18654B0F3F189E26A78DDE652F26D';
const V6 = MAIN + OTHER.slice(0, 24);
const card = (signing: string) => `Application ID ...: D2760001240103040006123456780000
Signature key ....: ${groupFingerprint(signing)}
      created ....: 2025-01-02 00:00:00
Encryption key....: ${groupFingerprint(OTHER)}
`;
const CARD_KEY = `sec>  ed25519/${MAIN.slice(-16)}  created: 2025-01-01  expires: never`;
const verified = (subkeyLabel: string) => `gpg:     using EDDSA key ${OTHER}
Primary key fingerprint: ${groupFingerprint(MAIN)}
     ${subkeyLabel} ${groupFingerprint(OTHER)}`;
const found = (input: string | Uint8Array) =>
  findFingerprints(input).keys.map((key) => key.fingerprint);

test.each(LISTINGS)('$name', ({ file, fingerprints }) => {
  expect(found(caseBytes(file))).toEqual(fingerprints);
});

test('any mix of copy damage keeps the fingerprints', () => {
  // Around a bare fingerprint, a command line says that it is the command's argument.
  const names = Object.keys(DAMAGES).filter((name) => name !== 'terminal');
  const property = fc.property(fc.constantFrom(...LISTINGS), mishaps(names), (listing, mishap) => {
    const text = decodeText(caseBytes(listing.file)).replaceAll('\r', '');
    // Encodings that have no Japanese would garble the label, as they would any other text.
    fc.pre(!(listing.name === 'language-ja' && mishap.encoding === 'windows1252'));
    expect(found(damage(text, mishap))).toEqual(listing.fingerprints);
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) });
});

test.each<[string, string[]]>([
  [`0x${MAIN}`, [MAIN]],
  [`openpgp4fpr:${MAIN.toLowerCase()}`, [MAIN]],
  [MAIN.match(/../g)!.join(':'), [MAIN]],
  [`add ${groupFingerprint(MAIN)} to my address ${OWNER}`, [MAIN]],
  [`${groupFingerprint(MAIN)}\n${groupFingerprint(OTHER)}`, [MAIN, OTHER]],
  [`\x1b[1;32m${MAIN}\x1b[0m`, [MAIN]],
  [V6, [V6]],
  [groupFingerprint(V6), [V6]],
  [`      ${MAIN}\nuid  [ultimate] A\nsub   cv25519 2025-01-01 [E]\n      ${OTHER}`, [MAIN]],
  [
    `pub   ed25519 2025-01-01 [SC] [expires: 2027-01-01]\n ${MAIN}\nuid [ unknown] pub ed25519 ${OTHER}`,
    [MAIN],
  ],
  [
    `sec#  rsa4096 2025-01-01 [C]\n ${MAIN}\nuid  A\nssb>  rsa4096 2025-01-01 [S]\n ${OTHER}`,
    [MAIN],
  ],
  [`$ gpg -k ${OTHER}\npub   ed25519 2025-01-01 [SC]\n ${MAIN}`, [MAIN]],
  ...['Subkey fingerprint:', 'Отпечаток подключа:', 'Odcisk podklucza:', '子密钥指纹：'].map(
    (label): [string, string[]] => [verified(label), [MAIN]],
  ),
  [verified('Subkey fingerprint:').replaceAll('\n', ' '), [MAIN]],
  [verified('Subkey\nfingerprint:').replace('EDDSA key ', 'EDDSA key\n'), [MAIN]],
  [card(MAIN) + CARD_KEY, [MAIN]],
  [`pub    255E 2025-01-01\n ${MAIN}\nuid  A\npub    255E 2025-01-01\n ${OTHER}`, [MAIN, OTHER]],
  [`pub   ed25519 2025-01-01 [SC]      ${MAIN}rev   ${MAIN.slice(-16)} 2025-01-01`, [MAIN]],
  [
    `pub   ed25519/${MAIN.slice(-16)} 2025-01-01 ${OTHER}\n Primary key fingerprint: ${groupFingerprint(MAIN)}`,
    [MAIN],
  ],
])('finds the primary keys in %j', (text, fingerprints) => {
  expect(found(text)).toEqual(fingerprints);
});

test('gives each key its own user IDs', () => {
  expect(
    findFingerprints(caseText('listings/two-keys.txt')).keys.map((key) => key.userIds),
  ).toEqual([['Test Key <main@example.org>'], ['Test Key <second@example.org>']]);
});

test.each([
  [OWNER, /Ethereum address/],
  [OWNER.toLowerCase(), /Ethereum address/],
  [OWNER.slice(2), /Ethereum address/],
  [V6.toLowerCase(), /wallet’s private key/],
  [`0x${MAIN.slice(-16)}`, /key ID/],
  ['pub   3072R/E9F55037 2025-01-01\nuid  Test', /key ID/],
  ['$ gpg --list-keys\ngpg: directory created\npub   3072R/E9F55037 2025-01-01', /key ID/],
  [card(OTHER), /smartcard/],
  [`$ gpg --card-status\n${card(OTHER)}${CARD_KEY}`, /smartcard/],
  [`serial:12345678:\nfpr:${OTHER}:${OTHER}::`, /smartcard/],
  [`pub   ed25519 [SC]\n ${MAIN.slice(1)}\nsub   cv25519 [E]\n ${OTHER}`, /one digit short/],
  [MAIN.slice(1), /one digit short/],
  [groupFingerprint(V6).replace('EB02', 'EB0'), /one digit short/],
  [`${MAIN}A`, /one digit too long/],
  [`Keygrip = ${OTHER}`, /keygrip/],
  [caseText('listings/colons.txt').replace(/^fpr.*\n/gm, ''), /keygrip/],
  [`sub   cv25519 2025-01-01 [E]\n      ${OTHER}`, /subkey/],
  [`$ gpg --fingerprint ${MAIN}\ngpg: error reading key: No public key`, /found no key/],
  ['gpg --fingerprint me@example.org', /command itself/],
  [`echo "${OWNER}" | gpg --clearsign`, /command itself/],
  ['zsh: command not found: gpg', /not installed/],
  [caseText('keys/sequoia.txt'), /is a public key/],
  [caseText('signatures/ed25519.txt'), /is a signed message/],
  ['', /nothing here/],
])('says what is wrong with %j', (text, cause) => {
  const { keys, advice } = findFingerprints(text);
  expect(keys).toEqual([]);
  expect(advice?.cause).toMatch(cause);
});

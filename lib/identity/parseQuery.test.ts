import { expect, test } from 'vitest';
import { parseQuery, parseSearch, pathOf, QueryError, secrecyOf } from './parseQuery';

const HEX = 'AB12CD34EF'.repeat(4);
const ADDRESS = `0x${HEX.toLowerCase()}`;

test.each([
  [` 0X${HEX}\n`, 'address', ADDRESS],
  [`https://signet.example/eth/0x${HEX}/?from=card#top`, 'address', ADDRESS],
  [HEX.toLowerCase().replace(/.{4}/g, '$&\u00a0'), 'fingerprint', HEX],
  [`\u200e${HEX}`, 'fingerprint', HEX],
  [`OPENPGP4FPR:${HEX}`, 'fingerprint', HEX],
  [`thurin-id=openpgp4fpr:${HEX}`, 'fingerprint', HEX],
  [`Key fingerprint = ${HEX}`, 'fingerprint', HEX],
  [`<https://scry.thurin.id/#/pgp/0x${HEX}>`, 'fingerprint', HEX],
  ['ab'.repeat(32), 'fingerprint', 'AB'.repeat(32)],
  ['0xab12 cd34 ef56 7890', 'key-id', 'AB12CD34EF567890'],
  ['ed25519/AB12CD34EF567890', 'key-id', 'AB12CD34EF567890'],
  ['Alice.ETH', 'ens', 'alice.eth'],
  [`https://thurin.id/eth/0x${HEX}/claims`, 'address', ADDRESS],
  ['https://thurin.id/#/ens/alice.eth/records/', 'ens', 'alice.eth'],
  [`thurin.id/#/pgp/${HEX}/encrypt?to=1`, 'fingerprint', HEX],
  ['https://thurin.id/ens/alice.eth.asc', 'ens', 'alice.eth'],
  [`https://thurin.id/pgp/${HEX}.asc`, 'fingerprint', HEX],
  ['cafe.eth', 'ens', 'cafe.eth'],
  ['signet.example/#/ens/b%C3%BCcher.eth', 'ens', 'bücher.eth'],
])('reads %j', (input, kind, value) => {
  const query = parseQuery(input);
  expect(query).toEqual({ kind, value });
  expect(parseQuery(pathOf(query))).toEqual(query);
});

test.each([
  [' ', 'nothing to look up'],
  ['0xAB12CD34', 'short key ID'],
  ['AB12 CD34', 'short key ID'],
  [HEX.slice(1), '39 hex digits'],
  ['alice@example.org', 'email'],
  ['alice', 'not an address'],
  ['alice..eth', 'not an address'],
  ['https://example.org/', 'not an address'],
  ['/ens/%E0%A4%A', 'not an address'],
  ['a.'.repeat(1000), 'too long'],
])('refuses %j', (input, words) => {
  expect(() => parseQuery(input)).toThrow(QueryError);
  expect(() => parseQuery(input)).toThrow(words);
});

test.each([
  'Alice.B+pgp@example.org',
  ' <Alice.B+pgp@Example.ORG>\n',
  'mailto:Alice.B+pgp@example.org',
  'Alice B. (work) <Alice.B+pgp@example.org>',
])('a search takes the email address in %j', (input) => {
  expect(parseSearch(input)).toEqual({ kind: 'email', value: 'Alice.B+pgp@example.org' });
});

test.each(['@alice@social.example', 'alice@localhost', 'a@b.org, c@d.org', 'a@b.org:8080'])(
  'a search takes no email address from %j',
  (input) => expect(() => parseSearch(input)).toThrow('whole email address'),
);

const LONG = 'ab12cd34'.repeat(8);

test.each([
  [`0x${LONG}`, 'likely'],
  [` "0X${LONG.toUpperCase()}" `, 'likely'],
  [LONG, 'likely'],
  [`0x${LONG.slice(0, 40)}\n${LONG.slice(40)}`, 'likely'],
  [`https://signet.example/eth/0x${LONG}`, 'likely'],
  [`wallet.key=0x${LONG}`, 'likely'],
  [LONG.toUpperCase(), 'possible'],
  [LONG.replace(/.{4}/g, '$& '), 'none'],
  [`openpgp4fpr:${LONG}`, 'none'],
  [`https://signet.example/pgp/${LONG}`, 'none'],
  [ADDRESS, 'none'],
])('that %j is a wallet’s private key: %s', (input, secrecy) => {
  expect(secrecyOf(input)).toBe(secrecy);
});

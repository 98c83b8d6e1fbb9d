import { generateKey } from 'openpgp';
import { stringToHex } from 'viem';
import { describe, expect, test } from 'vitest';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import {
  type Described,
  described,
  fieldsOfLink,
  hexOf,
  linkOf,
  TYPE_STRINGS,
} from '@/test/describedHandoff';
import type { Handoff } from './handoff';
import { toFile, toLink } from './handoffFormat';
import { parseHandoff } from './parseHandoff';
import { typedDataOf } from './permission';

const OWNER = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8';
const sample = await SampleKey.create('Test', 'test@example.org');
const payload = await sample.payloadFor(OWNER);
const [key, signature] = [hexOf(payload.key), hexOf(payload.signature)];
const authorization = { nonce: 2, deadline: 1_800_000_000, signature: `0x${'1b'.repeat(65)}` };
const given = (rest: Partial<Described>) => described(OWNER, sample.fingerprint, rest);

const EVERY_OP = [
  { op: 'attest', key, signature },
  { op: 'reattest', index: 3, key, signature, keepRecords: false },
  { op: 'update-key', index: 0, key },
  { op: 'revoke', index: 1, reason: 'compromised' },
  { op: 'set-record', index: 0, kind: 'canary', value: 'Grüße, 🐦\n2026-01-31' },
  { op: 'mark-compromised', index: 2 },
].map(given);
const [CLAIM] = EVERY_OP as [Described];

function opened(text: string): Handoff {
  const parsed = parseHandoff(text);
  if ('advice' in parsed) throw new Error(parsed.advice.cause);
  return parsed.handoff;
}

describe.each(EVERY_OP)('$op', (bare) => {
  test.each([bare, { ...bare, authorization }])('opens, and is written the same: %#', (fields) => {
    const handoff = opened(linkOf(fields, 'https://thurin.id'));
    const { v, includeEmail } = fields;
    expect({ ...handoff, v, includeEmail }).toEqual({
      ...fields,
      owner: OWNER,
      network: 'sandbox',
    });
    expect(opened(JSON.stringify(fields))).toEqual(handoff);
    expect(fieldsOfLink(toLink('https://signet.example/', handoff))).toStrictEqual(fields);
    expect(JSON.parse(toFile(handoff))).toStrictEqual(fields);
  });

  test('is signed under the registry’s type string', () => {
    const { primaryType, types } = typedDataOf(opened(linkOf(bare)), authorization);
    const fields = (types[primaryType] as { type: string; name: string }[]).map(
      ({ type, name }) => `${type} ${name}`,
    );
    expect(`${primaryType}(${fields.join()})`).toBe(TYPE_STRINGS[bare.op]);
  });

  test('opens from a mail that wraps and quotes it, and has words after it', () => {
    const link = linkOf(bare, 'https://thurin.id');
    const copies = [
      `Would you pay?\r\n> ${link.replace(/.{60}/g, '$&\r\n> ')}\r\n>\r\n> Thanks\r\n> Ann`,
      `Here it is: ${link}. Thank you`,
      `(<${link}>)`,
      `https://safe.example/?url=${encodeURIComponent(link)}&data=05`,
      link.split('handoff=')[1]!,
    ];
    for (const copy of copies) expect(opened(copy)).toEqual(opened(link));
  });
});

test('what is left out, or null, has its default', () => {
  const replacing = { ...CLAIM, op: 'reattest', index: 0, reason: null, authorization: null };
  expect(opened(JSON.stringify(replacing))).toMatchObject({ keepRecords: true });
  expect(opened(linkOf(given({ op: 'revoke', index: 0 })))).toMatchObject({ reason: '' });
});

test('a clearsigned statement is bytes in a link, and text in a file', () => {
  const text =
    '-----BEGIN PGP SIGNED MESSAGE-----\n\nHi\n-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n';
  const fields = { ...CLAIM, signature: text };
  const handoff = opened(JSON.stringify(fields));
  expect(handoff).toMatchObject({ signature: stringToHex(text) });
  expect(opened(linkOf(fields))).toEqual(handoff);
  expect(JSON.parse(toFile(handoff))).toStrictEqual(fields);
});

test('includeEmail is written from the key, whatever the link said', async () => {
  const { publicKey } = await generateKey({ userIDs: { name: 'Ann' }, format: 'binary' });
  const rewritten = (fields: Described) => JSON.parse(toFile(opened(linkOf(fields)))).includeEmail;
  expect(rewritten({ ...CLAIM, key: hexOf(publicKey) })).toBe(false);
  expect(rewritten({ ...CLAIM, includeEmail: false })).toBe(true);
});

const { privateKey } = await generateKey({ userIDs: { name: 'Ann' }, format: 'object' });

test.each([
  ['not a whole', linkOf(CLAIM).slice(0, -10)],
  ['not a whole', linkOf(CLAIM).slice(0, 100)],
  ['not a whole', linkOf({ ...CLAIM, signature: undefined })],
  ['not a whole', linkOf({ ...CLAIM, op: 'reattest' })],
  ['not a whole', linkOf({ ...CLAIM, op: 'transfer' })],
  ['not a whole', linkOf(given({ op: 'revoke', index: 0, reason: 'superseded' }))],
  ['not a whole', linkOf(given({ op: 'revoke', index: -1 }))],
  ['not a whole', linkOf({ ...CLAIM, authorization: { ...authorization, nonce: 1e99 } })],
  ['not a whole', '{"format":"signet-attestation","version":1}'],
  ['newer', linkOf({ ...CLAIM, v: 3 })],
  ['older registry', linkOf({ ...CLAIM, v: 1 })],
  ['private key', linkOf({ ...CLAIM, key: hexOf(privateKey.write()) })],
  [
    'private key',
    linkOf(given({ op: 'set-record', index: 0, kind: 'a', value: privateKey.armor() })),
  ],
])('says "%s": %#', (words, text) => {
  expect(parseHandoff(text)).toMatchObject({ advice: { cause: expect.stringContaining(words) } });
});

describe('version 1 of the link', () => {
  const FRAGMENT = `version=1&chainId=1&owner=${OWNER}&fingerprint=${'AB'.repeat(20)}&nonce=2&deadline=1800000000&signature=iP8&key=mPvv&permission=AQI`;
  const file = {
    format: 'signet-permission',
    ...Object.fromEntries(new URLSearchParams(FRAGMENT)),
    version: 1,
  };

  test.each([
    FRAGMENT,
    `<https://signet.example/sponsor#${FRAGMENT.replace(/.{60}/g, '$&\r\n> ')}>`,
    JSON.stringify(file, null, 2).replaceAll('\n', '\r\n'),
  ])('opens whole from %j', (text) => {
    expect(opened(text)).toEqual({
      op: 'attest',
      network: 'mainnet',
      owner: OWNER,
      fingerprint: 'AB'.repeat(20),
      signature: '0x88ff',
      key: '0x98fbef',
      authorization: { nonce: 2, deadline: 1_800_000_000, signature: '0x0102' },
    });
  });

  test.each([
    [FRAGMENT.replace('version=1', 'version=2'), 'newer Signet'],
    [FRAGMENT.replace('nonce=2', 'nonce=1e99'), 'not a whole'],
    [FRAGMENT.replace('&key=mPvv', ''), 'not a whole'],
  ])('refuses %s', (text, words) => {
    expect(parseHandoff(text)).toMatchObject({ advice: { cause: expect.stringContaining(words) } });
  });
});

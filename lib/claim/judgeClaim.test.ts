import { describe, expect, test } from 'vitest';
import { firstTagOf, TAG } from '@/lib/packets/framing';
import { preparePayload } from '@/lib/publish/preparePayload';
import { caseBytes, CASES_DATE, CLAIMS } from '@/test/cases';
import { adviceFor } from './advice/adviceFor';
import { judgeClaim } from './judgeClaim';

const claimOf = (name: string) => {
  const { address, signature, key } = CLAIMS.find((each) => each.name === name)!;
  return { address, signature: caseBytes(signature), key: caseBytes(key), now: CASES_DATE };
};

describe.each(CLAIMS)('$name', ({ name, verdict, fingerprint }) => {
  test(`is ${verdict}`, async () => {
    const judgement = await judgeClaim(claimOf(name));
    expect(judgement).toMatchObject(fingerprint ? { verdict, fingerprint } : { verdict });
    expect(judgement.onceGood).toBe(
      ['verified', 'key-expired', 'key-revoked', 'no-user-id'].includes(verdict),
    );
    expect(structuredClone(judgement)).toEqual(judgement);
  });

  if (!fingerprint) return;
  test('gives a payload that verifies as stored', async () => {
    const claim = { ...claimOf(name), fingerprint };
    const prepared = await preparePayload(claim);
    if (!prepared.ok) expect.fail(JSON.stringify(prepared));
    const { signature, key } = prepared.payload;
    expect(firstTagOf(signature)).toBe(name === 'checksummed-address' ? undefined : TAG.signature);
    expect((await judgeClaim({ ...claim, signature, key, stored: true })).verdict).toBe('verified');
    const total = prepared.parts.reduce((sum, { bytes }) => sum + bytes, 0);
    expect(total).toBe(signature.length + key.length);
  });
});

test.each([
  ['other-address', /0x3c44cddd.*0x70997970/i],
  ['cmd-quotes', /quote marks.*cmd\.exe.*echo I control/],
  ['placeholder', /example/],
  ['other-key', /signed by 7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB/],
  ['subkey-missing', /fresh export.*--export 01AEB9/],
  ['no-tty', /export GPG_TTY=\$\(tty\)/],
  ['cut-short', /end was not copied/],
  ['sign-not-clearsign', /--sign.*--clearsign/],
  ['key-in-message-field', /is a public key, where a signed message belongs/],
  ['sha1-statement', /SHA-1.*--digest-algo SHA256/],
  ['dsa2048', /DSA 2048/],
  ['rsa1024', /RSA 1024/],
  ['expired', /expired on 2025-\d\d-\d\d.*--quick-set-expire \w{40} 2y/],
  ['subkey-expired', /subkey.*--quick-set-expire \w{40} 2y \w{40}/],
  ['subkey-revoked', /subkey \w{40} was revoked on 2025-03-01/],
  ['no-user-id', /your own gpg.*--export 7A1C/],
])('the advice for %s gives the facts and the cure', async (name, words) => {
  const claim = claimOf(name);
  const { cause, cure, commands = [] } = adviceFor(await judgeClaim(claim), claim);
  expect([cause, cure, ...commands.map(({ sh }) => sh)].join(' ')).toMatch(words);
});

import { beforeAll, expect, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { keyStatement } from '@/lib/text/statements';
import { OWNER } from '@/test/cases';
import { Crafted, join, NOW } from '@/test/craft';
import { DAMAGES } from '@/test/damage';
import { adviceFor } from './advice/adviceFor';
import { judgeClaim } from './judgeClaim';

const STATEMENT = keyStatement(OWNER);
let ann: Crafted;

beforeAll(async () => {
  ann = await Crafted.make();
});

async function clearsigned(text: string, headers = 'Hash: SHA256') {
  const packet = await ann.statement({}, text.replaceAll('\n', '\r\n'));
  return `-----BEGIN PGP SIGNED MESSAGE-----\n${headers}\n\n${text}\n${armor('SIGNATURE', packet)}`;
}

const judge = async (signature: string, key?: string) =>
  judgeClaim({ address: OWNER, signature, key: key ?? (await ann.plain()), now: NOW });

test.each([
  [`  ${STATEMENT}`, /This key signed/],
  [`“${STATEMENT}”`, /Curly quote marks/],
  [STATEMENT.replaceAll(' ', '\n'), /not the spaces or line breaks.*I ↵ control/],
  [`Hello\n${STATEMENT}\nBye`, /must be signed alone/],
  ['', /empty text/],
])('the cause given for %j outlasts lost line breaks', async (text, cause) => {
  const message = await clearsigned(text);
  for (const signature of [message, DAMAGES.breaksToSpaces!(message)]) {
    expect(adviceFor(await judge(signature), { address: OWNER }).cause).toMatch(cause);
  }
});

test('a header is not signed text, even on one line with it', async () => {
  const other = keyStatement(`0x${'1'.repeat(40)}`);
  const message = await clearsigned(other, `Hash: SHA256\nComment: ${STATEMENT}`);
  expect((await judge(DAMAGES.breaksToSpaces!(message))).verdict).toBe('wrong-address');
});

test('a line added below the statement is a change, even if it looks like a header', async () => {
  const message = (await clearsigned(STATEMENT)).replace(STATEMENT, '$&\nComment: not really');
  expect((await judge(message)).verdict).toBe('bad-signature');
});

test('a wrong checksum passes on a sound key, but not where it may hide a revocation', async () => {
  const [signature, plain] = [await clearsigned(STATEMENT), await ann.plain()];
  const checksum = /^=.{4}$/m;
  const sound = armor('PUBLIC KEY BLOCK', plain).replace(checksum, '=AAAA');
  expect((await judge(signature, sound)).verdict).toBe('verified');

  const revoked = join(plain, await ann.revoke());
  const [trueChecksum] = checksum.exec(armor('PUBLIC KEY BLOCK', revoked))!;
  for (let at = plain.length; at < revoked.length; at += 3) {
    const changed = revoked.map((byte, index) => (index === at ? byte ^ 4 : byte));
    const key = armor('PUBLIC KEY BLOCK', changed).replace(checksum, trueChecksum);
    expect((await judge(signature, key)).verdict).not.toBe('verified');
  }
});

test('a signed text longer than any paste is refused unread, and says so', async () => {
  const message = (await clearsigned(STATEMENT)).replace(STATEMENT, 'a\n'.repeat(2 ** 21));
  expect(adviceFor(await judge(message), { address: OWNER }).cause).toContain('is over 4 MiB');
});

test('a margin that would pass for base64 is dropped', async () => {
  const key = armor('PUBLIC KEY BLOCK', await ann.plain()).replace(/^/gm, 'Ann> ');
  expect((await judge(await clearsigned(STATEMENT), key)).verdict).toBe('verified');
});

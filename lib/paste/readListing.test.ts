import { afterAll, beforeAll, expect, test } from 'vitest';
import { listFingerprints } from '@/lib/commands/gpgCommands';
import { groupFingerprint } from '@/lib/text/format';
import { caseText } from '@/test/cases';
import { Gpg } from '@/test/gpg';
import { DECOY, makeAwkwardKeys, USER_IDS, WRAPS } from '@/test/listings';
import { findFingerprints } from './findFingerprints';

const WIDTHS = Array.from({ length: 81 }, (_, at) => 20 + at);

const gpg = new Gpg();
let made: string[];
beforeAll(async () => void (made = await makeAwkwardKeys(gpg)));
afterAll(() => gpg.dispose());

const found = (text: string) => findFingerprints(text).keys.map((key) => key.fingerprint);

/** Each way to wrap the listing that changes what is found, with the widths at which it does. */
function misreadings(listing: string, expected: string[]) {
  return Object.keys(WRAPS).flatMap((name) => {
    const isMisread = (width: number) =>
      found(WRAPS[name]!(listing, width)).join() !== expected.join();
    const widths = WIDTHS.filter(isMisread);
    return widths.length > 0 ? `${name} ${widths.join()}` : [];
  });
}

test.each([
  'gpg --list-keys',
  'gpg --fingerprint',
  listFingerprints().sh,
  'gpg --fingerprint --fingerprint --with-keygrip --keyid-format 0xlong',
  'gpg --list-secret-keys --with-subkey-fingerprint --keyid-format short',
  'gpg --list-sigs --with-icao-spelling --with-wkd-hash',
  'gpg --fingerprint --list-options no-show-uid-validity,no-show-usage',
  'gpg --list-keys --with-colons',
  'LANGUAGE=de gpg --fingerprint --keyid-format long',
  'LANGUAGE=fr gpg --fingerprint --keyid-format long',
  'LANGUAGE=zh_CN gpg --fingerprint --keyid-format long',
])('%s gives its keys and no other, however it is wrapped', async (command) => {
  const listing = await gpg.shell(command);
  expect(found(listing)).toEqual(made);
  expect(misreadings(listing, made)).toEqual([]);
});

test('so does sq', () => {
  const one = caseText('listings/sq-inspect.txt').replace('Test Key', `Fingerprint: ${DECOY}`);
  const first = /[0-9A-F]{40}/.exec(one)![0];
  expect(misreadings(one + one.replace(first, made[0]!), [first, made[0]!])).toEqual([]);
});

test('a listing with no fingerprints takes none from a user ID', async () => {
  const listing = (await gpg.shell('gpg --list-keys --keyid-format long')).replace(
    /^ +\w{40}\n/gm,
    '',
  );
  expect(misreadings(listing, [])).toEqual([]);
});

test('while lines are whole, a user ID cannot pass for a whole key', async () => {
  const forged = `pub   ed25519 2025-01-01 [SC] ${DECOY} uid [ultimate] Eve`;
  const listing = (await gpg.shell('gpg --fingerprint')).replace('] Al\n', `] ${forged}\n`);
  expect(found(listing)).toEqual(made);
});

test('each key keeps its own user IDs, whole', async () => {
  for (const options of ['--fingerprint', '--list-keys --with-colons']) {
    const { keys } = findFingerprints(await gpg.shell(`gpg ${options}`));
    expect(keys.map(({ userIds }) => userIds.toSorted())).toEqual(USER_IDS);
  }
});

test('gpg --verify gives the signer, and not what its user IDs hold', async () => {
  const verify = `echo a | gpg --clearsign -u ${made[1]} | gpg --verify --with-fingerprint 2>&1`;
  const output = await gpg.shell(verify);
  expect(found(output)).toEqual([made[1]]);
  for (const wrap of [WRAPS.mail!, WRAPS.flowed!])
    expect(found(wrap(output, 72))).toEqual([made[1]]);
});

test('a fingerprint alone can be wrapped anywhere', () => {
  expect(misreadings(groupFingerprint(DECOY), [DECOY])).toEqual([]);
});

test('the keys that a listing shows to be the person’s own are marked', async () => {
  const home = new Gpg();
  await home.run(['--import'], await gpg.export(made[0]!));
  const own = await home.newKey();
  const marked = async (command: string) =>
    findFingerprints(await home.shell(command)).keys.map((key) => [key.fingerprint, key.own]);
  try {
    for (const command of [
      'gpg --fingerprint',
      'gpg --list-keys --with-colons',
      ...['de', 'es', 'fr', 'ja', 'ru', 'zh_CN'].map((each) => `LANGUAGE=${each} gpg -k`),
    ]) {
      expect(await marked(command), command).toEqual([
        [made[0], undefined],
        [own, true],
      ]);
    }
    // As after a move to a new computer, where gpg has the secret and no trust.
    await home.run(['--import-ownertrust'], `${own}:2:\n`);
    for (const command of [listFingerprints().sh, 'gpg -K --with-colons'])
      expect(await marked(command), command).toEqual([[own, true]]);
  } finally {
    await home.dispose();
  }
});

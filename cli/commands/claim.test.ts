import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { claimsOnChain, expectClaimOnChain } from '@/e2e/support/expectClaimOnChain';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { KEYSTORE, Publisher } from '@/test/Publisher';

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

async function someone() {
  const person = await Publisher.create(sandbox);
  onTestFinished(() => person.gpg.dispose());
  const claim = (...args: string[]) =>
    person.signet(['claim', ...KEYSTORE, '--yes', ...args]).ended;
  return { person, claim, address: person.address, fingerprint: person.fingerprint };
}

const ends = (status: number, said: string) => ({ status, stderr: expect.stringContaining(said) });

test('a wrong call is named, and a private key is never repeated', async () => {
  const { person, address } = await someone();
  const secret = `0x${'ab'.repeat(32)}`;
  const mistyped = address.replace(/[A-F]/, (letter) => letter.toLowerCase());
  for (const [args, said] of [
    [[], '--address 0x… or --keystore'],
    [['--address', secret], 'no flag takes one'],
    [['--keystore', secret], 'no flag takes one'],
    [[`--private-key=${secret}`], 'Unknown option'],
    [['--address', mistyped], 'checksum'],
    [['--address', address, '--permit'], 'needs --keystore'],
    [[...KEYSTORE, '--calldata'], 'takes no --keystore'],
    [[...KEYSTORE, '--site', 'https://thurin.id'], 'add --permit'],
    [['--keystore', 'wallet'], '--password-file'],
    [[...KEYSTORE, '--address', sandbox.chain.accounts[0]!], 'The keystore holds the key of'],
    [[...KEYSTORE, '--user-id', 'Alice'], '  Alice <alice@example.org>'],
    [[...KEYSTORE, '--fingerprint', 'AB'.repeat(20)], person.fingerprint],
  ] as const) {
    const result = await person.signet(['claim', '--yes', ...args]).ended;
    expect(result, args.join(' ')).toMatchObject(ends(2, said));
    expect(result.stderr).not.toContain(secret.slice(2));
  }
  expect([await person.sent(), person.prompts]).toEqual([0, 0]);
});

test('--ssh adds the authentication subkey, whose cure works, and an update keeps it', async () => {
  const { person, claim, address, fingerprint } = await someone();
  const refused = await claim('--ssh');
  expect(refused).toMatchObject(ends(1, 'no valid authentication subkey'));
  await person.gpg.shell(/^ {2}(gpg .*)/m.exec(refused.stderr)![1]!.replace('gpg', 'gpg --batch'));
  const usages = async () => {
    const options = { editedSinceSigning: true };
    const { key } = await expectClaimOnChain(sandbox, address, fingerprint, options);
    return (await describeKeys(key, new Date()))[0]!.subkeys.flatMap(({ usage }) => usage);
  };
  expect(await claim()).toMatchObject(ends(0, 'add --ssh'));
  expect(await usages()).toEqual(['encrypt']);
  expect(await claim('--ssh')).toMatchObject(ends(0, 'Adds the subkey'));
  await person.edit('--quick-set-expire', fingerprint, '3y');
  expect(await claim()).toMatchObject(ends(0, 'Moves the expiry'));
  expect((await usages()).sort()).toEqual(['authenticate', 'encrypt']);
});

test('the review shows all that gpg.conf adds, as text, and no email gets in unchosen', async () => {
  const { person, claim, address, fingerprint } = await someone();
  await person.edit('--quick-add-uid', fingerprint, 'Eve \u202e\u009b2J');
  person.write('gpg.conf', 'sender alice@example.org\nsig-notation home@example.org=Elm Street\n');
  const { status, stderr } = await claim();
  expect(status).toBe(0);
  expect(stderr).toMatch(/Name +Eve <U\+202E><U\+009B>2J\n[^]*Also .*Elm Street/);
  expect(stderr).toMatch(/Left out, in bytes\n.*alice@example\.org/);
  const { key, signature } = await expectClaimOnChain(sandbox, address, fingerprint);
  expect(Buffer.concat([key, signature]).includes('alice@')).toBe(false);
});

test('--replace ends the old claim once, and a revoked key’s revocation is stored', async () => {
  const { person, claim, address, fingerprint } = await someone();
  await claim();
  const next = await person.newKey('Next <next@example.org>');
  expect(await claim()).toMatchObject(ends(2, 'name one with --fingerprint'));
  expect(await claim('--fingerprint', next, '--replace', '4')).toMatchObject(ends(2, fingerprint));
  const replace = ['--fingerprint', next, '--replace', '0'];
  expect(await claim(...replace)).toMatchObject(ends(0, 'It replaces claim number 0'));
  expect((await claim(...replace)).stdout).toContain('nothing to pay');
  expect(await claimsOnChain(sandbox, address)).toMatchObject([
    { state: 'replaced' },
    { state: 'active' },
  ]);

  await person.gpg.revoke(next);
  const stored = await claim('--fingerprint', next);
  expect(stored).toMatchObject(ends(0, 'verifies for nobody'));
  expect(stored.stdout).toContain('Key revoked');
  expect(await person.sent()).toBe(3);
});

test('nothing is paid for a claim that would get no green check', async () => {
  const { person, claim, fingerprint } = await someone();
  person.answerPinentry('echo ERR 83886179 Operation cancelled');
  expect(await claim()).toMatchObject(ends(1, 'The passphrase prompt was closed'));

  const { person: marked, claim: claimMarked } = await someone();
  const other = new Claimant(sandbox.chain.client);
  marked.write('statement', keyStatement(other.address));
  const signature = Buffer.from(await marked.edit('--clearsign', '-o', '-', 'statement'));
  const key = await marked.gpg.export(marked.fingerprint);
  await other.attest({ fingerprint: marked.fingerprint, signature, key });
  await other.revoke(0, 'compromised');
  expect(await claimMarked()).toMatchObject(ends(1, '--yes does not cover that'));

  await person.gpg.revoke(fingerprint);
  expect(await claim()).toMatchObject(ends(1, 'was revoked on'));
  expect([await person.sent(), await marked.sent()]).toEqual([0, 0]);
});

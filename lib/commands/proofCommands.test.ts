import { afterAll, expect, test } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { answerGpg, REVOKE_ANSWERS } from '@/test/answerGpg';
import { Gpg } from '@/test/gpg';
import { addProof, listNotations, removeProof, revokeKey } from './proofCommands';

const gpg = new Gpg();
afterAll(() => gpg.dispose());

const DNS = 'dns:example.org?type=TXT';

async function keyWith(...userIds: string[]) {
  const fingerprint = await gpg.newKey(userIds[0]);
  for (const userId of userIds.slice(1)) {
    await gpg.run(['--quick-add-uid', '--', fingerprint, userId]);
  }
  const facts = async () => (await describeKeys(await gpg.export(fingerprint), new Date()))[0]!;
  const proofs = async () => {
    const found = (await facts()).userIds;
    return userIds.map((text) => found.find((userId) => userId.text === text)!.proofs.toSorted());
  };
  return { fingerprint, facts, proofs };
}

test('a proof lands on its user ID alone, wherever that stands, beside those it has', async () => {
  const names = ['Ann <ann@example.org>', 'Ann', `Zoë 山田 "$(id)" \`id\` ' ; \\ : --help`];
  const { fingerprint, proofs } = await keyWith(...names);
  const uriOf = (at: number) => `https://example.org/@${at}`;
  for (const [at, name] of names.entries()) {
    await gpg.shell(addProof(fingerprint, name, uriOf(at)).sh);
  }
  await gpg.shell(addProof(fingerprint, names[1], DNS).sh);
  await gpg.shell(addProof(fingerprint, names[1], DNS).sh);
  expect(await proofs()).toEqual([[uriOf(0)], [DNS, uriOf(1)], [uriOf(2)]]);
  expect(await gpg.shell(listNotations(fingerprint).sh)).toContain(`proof@thurin.id=${DNS}`);
});

test('with no user ID named, all get the proof, and one can lose it', async () => {
  const { fingerprint, proofs } = await keyWith('Bo <bo@example.org>', 'Bo');
  await gpg.shell(addProof(fingerprint, undefined, DNS).sh);
  await answerGpg(gpg, removeProof(fingerprint, 'Bo', DNS).sh, ['y']);
  expect(await proofs()).toEqual([[DNS], []]);
});

test('where the keyring lacks the user ID, none gets the proof, and the person is told', async () => {
  const { fingerprint, proofs } = await keyWith('Flo <flo@example.org>', 'Flo at work');
  await keyWith('Flo');
  const { status, text } = await gpg.spawn('sh', ['-c', addProof(fingerprint, 'Flo', DNS).sh]);
  expect([status, text]).toEqual([1, expect.stringContaining('No proof was added')]);
  expect(await proofs()).toEqual([[], []]);
});

test('a hostile URI stays text, going on and coming off', async () => {
  const uri = `https://example.org/%k%20?a=b&c='"$(touch x)";\`id\`|*\\!#é save`;
  const { fingerprint, proofs } = await keyWith('Cy');
  for (const each of [uri, DNS]) await gpg.shell(addProof(fingerprint, 'Cy', each).sh);
  expect(await proofs()).toEqual([[DNS, uri]]);
  await answerGpg(gpg, removeProof(fingerprint, 'Cy', uri).sh, ['y']);
  expect(await proofs()).toEqual([[DNS]]);
});

test("Keyoxide's notation comes off by its own name", async () => {
  const { fingerprint, proofs } = await keyWith('Di');
  await gpg.run(['--edit-key', fingerprint, `notation proof@ariadne.id=${DNS}`, 'save']);
  expect(await proofs()).toEqual([[DNS]]);
  await answerGpg(gpg, removeProof(fingerprint, 'Di', DNS, 'proof@ariadne.id').sh, ['y']);
  expect(await proofs()).toEqual([[]]);
});

test('a key is revoked', async () => {
  const { fingerprint, facts } = await keyWith('Ed');
  for (const { sh } of revokeKey(fingerprint)) await answerGpg(gpg, sh, REVOKE_ANSWERS);
  expect((await facts()).revocation?.reason).toBe('compromised');
});

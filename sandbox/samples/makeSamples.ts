import type { SampleName } from '@/lib/identity/sampleNames';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Claimant } from './Claimant';
import { postBrokenProofs, postGoodProofs, type PostProofs } from './postProofs';
import { SampleKey } from './SampleKey';

/** Makes the identities that Scry offers on the sandbox. */
export async function makeSamples({
  chain,
  services,
  proofs,
  ens,
  licences,
}: Sandbox): Promise<void> {
  async function named(name: SampleName): Promise<Claimant> {
    const claimant = new Claimant(chain.client, name);
    await ens.register(name, claimant.address);
    return claimant;
  }

  async function newKey(name: string, post?: PostProofs): Promise<SampleKey> {
    const key = await SampleKey.create(`${name} Sample`, `${name.toLowerCase()}@example.org`);
    if (post) await key.setProofs(await post(proofs, key.fingerprint));
    await services.keyserver.publish(key.publicKey);
    return key;
  }

  async function claim(claimant: Claimant, key: SampleKey): Promise<Claimant> {
    await claimant.attest(await key.payloadFor(claimant.address));
    return claimant;
  }

  const aliceKey = await newKey('Alice', postGoodProofs);
  const alice = await claim(await named('every-proof.eth'), aliceKey);
  await alice.setRecord(0, 'security', 'https://alice.example/security');
  const affiliation = { v: 1, with: 'signet-sandbox.eth', role: 'sample' };
  await alice.setRecord(0, 'affiliation', JSON.stringify(affiliation));
  await licences?.invent(chain.client, alice.address);

  await (await named('forger.eth')).attest(await aliceKey.payloadFor(alice.address));

  await claim(await named('broken-proofs.eth'), await newKey('Bob', postBrokenProofs));

  const carol = await claim(await named('rotated-key.eth'), await newKey('Carol'));
  await carol.reattest(0, await (await newKey('Carol')).payloadFor(carol.address));

  const danKey = await newKey('Dan');
  await claim(await named('revoked-key.eth'), danKey);
  await danKey.revoke();
  await services.keyserver.publish(danKey.publicKey);

  const erinKey = await newKey('Erin');
  const erin = await claim(new Claimant(chain.client, 'Erin'), erinKey);
  await claim(await named('stolen-key.eth'), erinKey);
  await erin.revoke(0, 'compromised');
}

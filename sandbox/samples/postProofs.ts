import { proofToken } from '@/lib/proofs/provider';
import { PROVIDERS } from '@/lib/proofs/providers';
import { postProof } from '@/sandbox/proofs/postProof';
import type { ProofServices } from '@/sandbox/proofs/ProofServices';

export type PostProofs = (
  services: ProofServices,
  fingerprint: string,
) => string[] | Promise<string[]>;

/** Posts a proof of every kind for the key, and gives the notations' values. */
export const postGoodProofs: PostProofs = (services, fingerprint) =>
  Promise.all(
    PROVIDERS.flatMap(({ samples }) => samples.slice(0, 1)).map(
      async (uri) => (await postProof(services, uri, proofToken(fingerprint))) ?? uri,
    ),
  );

/** Posts proofs that each go wrong in another way. */
export const postBrokenProofs: PostProofs = (services, fingerprint) => {
  const { github, dns, farcaster } = services;
  const text = proofToken(fingerprint);
  const deletedCast = farcaster.addCast('bob', { text });
  farcaster.deleteCast(deletedCast);
  return [
    github.addGist({ owner: 'bob', files: { 'proof.md': text }, secret: true }),
    github.addRepository('bob/proof', { description: text, fork: true }),
    deletedCast,
    dns.setName('bob.example', { txt: [[text.slice(0, -1)]] }),
    dns.setName('down.bob.example', { serverFails: true }),
    'https://bob.example/keys.txt',
  ];
};

import { proofToken } from '@/lib/proofs/provider';
import type { ProofServices } from '@/sandbox/proofs/ProofServices';

/** Posts a proof of every kind for the key, and gives the notations' values. */
export function postGoodProofs(services: ProofServices, fingerprint: string): string[] {
  const { github, dns, farcaster, forges, mastodon, bluesky } = services;
  const text = proofToken(fingerprint);
  return [
    github.addGist({ owner: 'alice', files: { 'proof.md': text } }),
    dns.setName('alice.example', { txt: [['v=spf1 -all'], [text]] }),
    farcaster.addCast('alice', { text }),
    github.addRepository('alice/proof', { description: text }),
    forges.addRepository('https://codeberg.org/alice/proof', { description: text }),
    forges.addRepository('https://gitlab.com/alice/proof', { description: text }),
    mastodon.setAccount('alice', { fields: { OpenPGP: text } }),
    bluesky.setBio('alice.example', text),
  ];
}

/** Posts proofs that each go wrong in another way. */
export function postBrokenProofs(services: ProofServices, fingerprint: string): string[] {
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
    'xmpp:bob@chat.example',
  ];
}

import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { matchUrl, sameName } from '../matchUrl';
import { CouldNotCheck, ProofFailed } from '../proofErrors';
import type { Provider, Target } from '../provider';

const TOKEN = /^openpgp4fpr:(?:0x)?([0-9a-f]{40}|[0-9a-f]{64})$/i;
const WKD_PATH = /^(?<path>\/\.well-known\/openpgpkey\/([a-z0-9.-]+\/)?hu\/[a-z0-9]{32})$/;

/** `other` is a fingerprint to ask the keyserver for. Without it, `link` is in a Web Key Directory. */
export const otherKey: Provider<Target & { other?: string }> = {
  id: 'openpgp',
  name: 'OpenPGP key',
  place: 'the other key’s proofs',
  samples: [
    `openpgp4fpr:${'cd34'.repeat(10)}`,
    `https://wkd.example/.well-known/openpgpkey/hu/${'y'.repeat(32)}?l=alice`,
    `https://wkd.example/.well-known/openpgpkey/alice.example/hu/${'y'.repeat(32)}`,
  ],
  setup: {
    post: 'Give your other key a notation named proof@thurin.id, with the text as its value. Upload that key to the keyserver, and confirm its email there.',
    text: (fingerprint) => `openpgp4fpr:${fingerprint.toUpperCase()}`,
    form: 'openpgp4fpr:<the other key’s fingerprint>',
    remove: 'Take the notation off the other key, and upload that key.',
    input: {
      label: 'The other key’s fingerprint',
      example: '40 hex digits',
      toUri: (typed) => `openpgp4fpr:${typed.replace(/^(openpgp4fpr:)?(0x)?|\s/gi, '')}`,
    },
  },

  match(uri) {
    const other = TOKEN.exec(uri)?.[1]?.toUpperCase();
    if (other) return { account: other, other };
    const url = matchUrl(uri, WKD_PATH);
    if (!url) return undefined;
    const name = url.query.get('l');
    const link = `https://${url.host}${url.parts.path}${name ? `?l=${encodeURIComponent(name)}` : ''}`;
    return { account: `A key at ${url.host}`, link, keyNamedHost: url.host };
  },

  async *fetch({ other, link = '' }, ask, { fingerprint, keyserverUrl, pgp }) {
    const reply = await ask(other ? `${keyserverUrl}/vks/v1/by-fingerprint/${other}` : link);
    if (other && reply.status === 404) {
      throw new CouldNotCheck('The keyserver does not have the other key (HTTP 404).');
    }
    const served = reply.status === 200 ? await pgp.describeKeys(reply.bytes, new Date()) : [];
    // A keyserver also answers for a subkey, which anyone can bind to a key of their own.
    const keys = served.filter((key) => !other || key.fingerprint === other);
    if (served.length === 0) throw reply.unreadable();
    if (keys.length === 0) throw new CouldNotCheck('The keyserver answered with a different key.');

    const others = keys.filter((key) => !sameName(key.fingerprint, fingerprint));
    if (others.length === 0) throw new ProofFailed('The key names itself, which proves nothing.');
    const live = others.filter(({ revoked }) => !revoked);
    if (live.length === 0) throw new ProofFailed('The other key is revoked.');
    for (const key of live.filter((each) => !troubleWith(each))) {
      const learned = { account: key.fingerprint };
      for (const text of key.userIds.flatMap(({ proofs }) => proofs)) yield { text, learned };
    }
    const trouble = live.map(troubleWith).find(Boolean);
    if (trouble) throw new CouldNotCheck(trouble);
  },
};

function troubleWith({ mayBeRevoked, userIds }: KeyFacts): string | undefined {
  if (mayBeRevoked) return 'The other key holds a revocation that could not be checked.';
  return userIds.length === 0
    ? 'The other key came with no name, and so with no proofs. The keyserver shows them only once its email is confirmed.'
    : undefined;
}

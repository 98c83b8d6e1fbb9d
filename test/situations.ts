// Each state that a claim and its key can be in, with the status that every surface must give.
import { enums } from 'openpgp';
import { bytesToHex, encodeFunctionData } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import { buildAttestation } from '@/lib/attestation/attestationFile';
import type { ClaimStatus } from '@/lib/identity/status';
import { armor } from '@/lib/packets/armor';
import { packetAt, TAG, writePacket } from '@/lib/packets/framing';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { sendAs } from '@/sandbox/samples/sendAs';
import { ANY_ORIGIN } from '@/sandbox/services/handler';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Crafted, day, DAY_SECONDS, join, joined, TYPE } from './craft';

const clearsigned = (text: string, packet: Uint8Array) =>
  `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${text}\n${armor('SIGNATURE', packet)}`;

/** Ann, whose key has a designated revoker and subkeys for every use. She signs with `subkey`. */
export class Scene {
  readonly wallet = privateKeyToAccount(generatePrivateKey());
  readonly address = this.wallet.address;
  readonly served = new Map<string, Uint8Array>();
  down?: 'keyserver' | 'chain';
  /** Her key before anything happened to it. */
  clean!: Uint8Array;

  private constructor(
    readonly sandbox: Sandbox,
    readonly key: Crafted,
    readonly subkey: Crafted,
    readonly spare: Crafted,
    readonly revoker: Crafted,
  ) {}

  static async create(sandbox: Sandbox): Promise<Scene> {
    const make = Crafted.make;
    const [key, subkey, spare, revoker] = await Promise.all([make(), make(), make(), make()]);
    const scene = new Scene(sandbox, key, subkey, spare, revoker);
    const naming = {
      revocationKeyClass: 0x80,
      revocationKeyAlgorithm: 22,
      revocationKeyFingerprint: revoker.secret.getFingerprintBytes(),
    };
    scene.clean = await joined(
      key.packet(),
      key.sign(TYPE.key, { key: key.secret }, naming),
      key.userId(),
      key.subkeyFor(0x0c, await Crafted.makeEncrypting()),
      key.subkeyFor(0x20, await make()),
      key.signingSubkey(spare),
      key.signingSubkey(subkey),
    );
    // It serves whatever it is given, as a keyserver that checks nothing would.
    sandbox.services.setFault('keyserver', ({ url }) => {
      const found = scene.served.get(url.split('/').at(-1)!);
      const status = scene.down === 'keyserver' ? 500 : found ? 200 : 404;
      return new Response(found ? armor('PUBLIC KEY BLOCK', found) : null, {
        status,
        headers: ANY_ORIGIN,
      });
    });
    return scene;
  }

  get fingerprint() {
    return this.key.fingerprint;
  }

  serve(copy = this.clean) {
    for (const { fingerprint } of [this.key, this.subkey]) this.served.set(fingerprint, copy);
  }

  /** Ann's claim. With `signedFor` another address, it is a forgery. */
  async claim(copy = this.clean, signedFor: string = this.address) {
    this.statement = await this.subkey.statement({}, keyStatement(signedFor));
    this.signedFor = signedFor;
    const args = [`0x${this.fingerprint}`, bytesToHex(this.statement), bytesToHex(copy)] as const;
    await this.send(encodeFunctionData({ abi, functionName: 'attest', args }));
  }

  statement!: Uint8Array;
  private signedFor!: string;

  endClaim(reason: string) {
    return this.send(encodeFunctionData({ abi, functionName: 'revoke', args: [0n, reason] }));
  }

  /** A claim by another address, in a later second. It is genuine unless `signature` is given. */
  async otherClaim({
    copy = this.clean,
    signer = this.key,
    signature = undefined as Uint8Array | undefined,
  } = {}) {
    const other = new Claimant(this.sandbox.chain.client);
    signature ??= await signer.statement({}, keyStatement(other.address));
    await this.nextSecond();
    await other.attest({ fingerprint: this.fingerprint, key: copy, signature });
    await this.nextSecond();
    return other;
  }

  get signedStatement() {
    return clearsigned(keyStatement(this.signedFor), this.statement);
  }

  async signedMessage() {
    return clearsigned('Hello', await this.subkey.statement({}, 'Hello'));
  }

  get armoredKey() {
    return armor('PUBLIC KEY BLOCK', this.clean);
  }

  async attestationFile() {
    const { address, fingerprint } = this;
    const file = buildAttestation({
      address,
      fingerprint,
      chainId: this.sandbox.chain.network.chainId,
      walletSignature: await this.wallet.signMessage({ message: walletStatement(fingerprint) }),
      armored: { signature: this.signedStatement, key: this.armoredKey },
      createdAt: new Date(),
    });
    return JSON.stringify(file);
  }

  private nextSecond() {
    return this.sandbox.chain.client.increaseTime({ seconds: 2 });
  }

  private send(data: `0x${string}`) {
    return sendAs(this.sandbox.chain.client, this.address, { to: REGISTRY_ADDRESS, data });
  }
}

export type Situation = {
  name: string;
  arrange: (scene: Scene) => Promise<unknown>;
  /** Of Ann's claim on chain. */
  claim: ClaimStatus;
  /** Of her statement wherever else it is shown, if that is not the same. */
  statement?: ClaimStatus;
  /** Of a message that her key signed, if that is not the same. */
  message?: ClaimStatus;
  /** HKP hands the key out though it is not good, since the key itself tells gpg why. */
  toldByKey?: boolean;
};

/** Changes a signature packet's body. */
async function altered(packet: Promise<Uint8Array>, change: (body: Uint8Array) => Uint8Array) {
  return writePacket(TAG.signature, change(packetAt(await packet, 0)!.body.slice()), 4);
}

const byRevoker = ({ revoker, key }: Scene) =>
  revoker.sign(TYPE.keyRevocation, { key: key.secret });
const ofSubkey = ({ key, subkey }: Scene, revoked = subkey) =>
  key.bind(revoked, { at: day(3) }, TYPE.subkeyRevocation);
const withUnknownHash = (body: Uint8Array) => body.with(3, 110);

/** Packets to add to the key, and whether anyone can check them. */
const REVOCATIONS: [string, 'verifies' | 'unchecked', (scene: Scene) => Promise<Uint8Array>][] = [
  ['its revocation', 'verifies', ({ key }) => key.revoke()],
  ['its revocation over SHA-1', 'verifies', ({ key }) => key.revokeWithHash(enums.hash.sha1)],
  [
    'its revocation with wrong check bytes',
    'verifies',
    ({ key }) =>
      altered(key.revoke(), (body) => {
        const at = 8 + body[5]!;
        return body.with(at, body[at]! ^ 1);
      }),
  ],
  ['its signing subkey’s revocation', 'verifies', (scene) => ofSubkey(scene)],
  [
    'its revoker’s revocation',
    'verifies',
    async (scene) => {
      scene.served.set(scene.revoker.fingerprint, await scene.revoker.plain());
      return byRevoker(scene);
    },
  ],
  ['an unknown revoker’s revocation', 'unchecked', byRevoker],
  [
    'a revocation over an unknown hash',
    'unchecked',
    ({ key }) => altered(key.revoke(), withUnknownHash),
  ],
  [
    'a subkey’s revocation over an unknown hash',
    'unchecked',
    (scene) => altered(ofSubkey(scene), withUnknownHash),
  ],
  [
    'a version 3 revocation',
    'unchecked',
    async ({ key }) => {
      const keyId = Buffer.from(key.fingerprint.slice(-16), 'hex');
      const body = Uint8Array.of(
        3,
        5,
        0x20,
        0x68,
        0,
        0,
        0,
        ...keyId,
        22,
        8,
        0,
        0,
        ...Array(8).fill(0),
      );
      return writePacket(TAG.signature, body, 4);
    },
  ],
];

const UNREADABLE = Uint8Array.of(0x88, 1, 0);

/** Where a copy of the key is put, and whether a stranger could have put it there. */
const PLACES: [
  string,
  'trusted' | 'anyone’s',
  (scene: Scene, copy: Uint8Array) => Promise<unknown>,
][] = [
  ['in the claim itself', 'trusted', (scene, copy) => scene.claim(copy)],
  ['on the keyserver', 'trusted', (scene, copy) => scene.claim().then(() => scene.serve(copy))],
  [
    'in another owner’s claim',
    'trusted',
    (scene, copy) => scene.claim().then(() => scene.otherClaim({ copy })),
  ],
  [
    'in an ended claim',
    'trusted',
    async (scene, copy) => {
      await (await scene.otherClaim({ copy })).revoke(0, 'retired');
      await scene.claim();
    },
  ],
  [
    'in a claim with the wrong statement',
    'anyone’s',
    (scene, copy) =>
      scene.claim().then(() => scene.otherClaim({ copy, signature: scene.statement })),
  ],
  [
    'in a claim that cannot be read',
    'anyone’s',
    async (scene, copy) => {
      await scene.claim();
      await scene.otherClaim({
        copy: join(copy, Uint8Array.of(1, 2, 3, 4, 5)),
        signature: UNREADABLE,
      });
    },
  ],
];

const REVOKED = REVOCATIONS.flatMap(([what, kind, make]) =>
  PLACES.map(([where, trust, put]): Situation => ({
    name: `${what} ${where}`,
    arrange: async (scene) => put(scene, join(scene.clean, await make(scene))),
    claim: kind === 'verifies' ? 'ended' : trust === 'trusted' ? 'doubtful' : 'good',
    toldByKey: kind === 'verifies',
  })),
);

const mark = async (scene: Scene, claim?: Parameters<Scene['otherClaim']>[0]) =>
  (await scene.otherClaim(claim)).revoke(0, 'compromised');
const withoutSpare = (scene: Scene) =>
  joined(scene.clean, scene.spare.packet(TAG.publicSubkey), ofSubkey(scene, scene.spare));
const expiring = ({ clean, key }: Scene) =>
  joined(clean, key.userId(undefined, { at: day(2), keyExpirationTime: 9 * DAY_SECONDS }));

export const SITUATIONS: Situation[] = [
  { name: 'good', claim: 'good', arrange: (scene) => scene.claim().then(() => scene.serve()) },
  { name: 'good, and not on the keyserver', claim: 'good', arrange: (scene) => scene.claim() },
  ...REVOKED,
  {
    name: 'a forged revocation on the keyserver',
    claim: 'good',
    async arrange(scene) {
      await scene.claim();
      const forged = altered(scene.key.revoke(), (body) => body.with(-1, body.at(-1)! ^ 1));
      scene.serve(await joined(scene.clean, forged));
    },
  },
  ...PLACES.map(([where, trust, put]): Situation => ({
    name: `expired ${where}`,
    arrange: async (scene) => put(scene, await expiring(scene)),
    claim: trust === 'trusted' ? 'ended' : 'good',
    toldByKey: true,
  })),
  {
    name: 'marked by another owner',
    claim: 'doubtful',
    arrange: (scene) => scene.claim().then(() => mark(scene)),
  },
  {
    name: 'marked by a forger',
    claim: 'good',
    arrange: (scene) => scene.claim().then(() => mark(scene, { signature: scene.statement })),
  },
  {
    name: 'marked later, with a subkey that is now revoked',
    claim: 'good',
    async arrange(scene) {
      await scene.claim();
      await mark(scene, { signer: scene.spare });
      scene.serve(await withoutSpare(scene));
    },
  },
  {
    name: 'marked earlier, with a subkey that is now revoked',
    claim: 'doubtful',
    async arrange(scene) {
      await mark(scene, { signer: scene.spare });
      await scene.claim();
      scene.serve(await withoutSpare(scene));
    },
  },
  {
    name: 'marked by its own owner',
    claim: 'ended',
    message: 'doubtful',
    arrange: (scene) => scene.claim().then(() => scene.endClaim('compromised')),
  },
  {
    name: 'retired by its owner',
    claim: 'ended',
    statement: 'good',
    message: 'good',
    arrange: (scene) => scene.claim().then(() => scene.endClaim('retired')),
  },
  {
    name: 'forged',
    claim: 'bad',
    message: 'good',
    arrange: (scene) => scene.claim(scene.clean, `0x${'12'.repeat(20)}`),
  },
  {
    name: 'the keyserver is down',
    claim: 'good',
    arrange: (scene) => scene.claim().then(() => (scene.down = 'keyserver')),
  },
  {
    name: 'the chain is down',
    claim: 'unknown',
    arrange: (scene) => scene.claim().then(() => (scene.down = 'chain')),
  },
];

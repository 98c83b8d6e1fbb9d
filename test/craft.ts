// Builds keys packet by packet, as no well-meaning program would.
import * as openpgp from 'openpgp';
import { joinBytes, readNumber, writeNumber } from '@/lib/packets/bytes';
import { packetsOf, TAG, writePacket } from '@/lib/packets/framing';
import { keyStatement } from '@/lib/text/statements';
import { OWNER } from './cases';

export const TYPE = openpgp.enums.signature;
export const day = (number: number) => new Date(Date.UTC(2025, 0, 1 + number));
export const DAY_SECONDS = 86_400;
export const NOW = day(100);

const config = { ...openpgp.config, nonDeterministicSignaturesViaNotation: false };
const encode = (text: string) => new TextEncoder().encode(text);

type Fields = Record<string, unknown> & { at?: Date; unhashed?: [number, Uint8Array][] };

export const notation = (name: string, value: string, critical = false) => ({
  name,
  value: encode(value),
  humanReadable: true,
  critical,
});
export const proof = (value: string) => notation('proof@thurin.id', value);

export class Crafted {
  private constructor(readonly secret: openpgp.SecretKeyPacket) {}

  static async make(): Promise<Crafted> {
    const options = { userIDs: [{ name: 'x' }], date: day(0), subkeys: [] };
    const { privateKey } = await openpgp.generateKey({ ...options, format: 'object' });
    return new Crafted(privateKey.keyPacket as openpgp.SecretKeyPacket);
  }

  static async makeEncrypting(): Promise<Crafted> {
    const options = { userIDs: [{ name: 'x' }], date: day(0) };
    const { privateKey } = await openpgp.generateKey({ ...options, format: 'object' });
    return new Crafted(privateKey.subkeys[0]!.keyPacket as openpgp.SecretKeyPacket);
  }

  get fingerprint() {
    return this.secret.getFingerprint().toUpperCase();
  }

  packet(tag: number = TAG.publicKey) {
    return writePacket(tag, openpgp.PublicKeyPacket.prototype.write.call(this.secret), 4);
  }

  async signature(
    type: number,
    data: object,
    { at = day(0), unhashed = [], ...fields }: Fields = {},
  ) {
    const packet = Object.assign(new openpgp.SignaturePacket(), {
      signatureType: type,
      publicKeyAlgorithm: this.secret.algorithm,
      hashAlgorithm: openpgp.enums.hash.sha256,
      ...fields,
    });
    await Reflect.apply(packet.sign, packet, [this.secret, data, at, true, config]);
    packet.unhashedSubpackets = unhashed.map(([type, body]) => ({ type, body, critical: false }));
    return packet;
  }

  async sign(type: number, data: object, fields?: Fields) {
    return writePacket(TAG.signature, (await this.signature(type, data, fields)).write(), 4);
  }

  /** A signature on a user ID of `owner`'s key. */
  certify(text: string, fields?: Fields, owner: Crafted = this, type = TYPE.certPositive) {
    const data = { key: owner.secret, userID: { write: () => encode(text) } };
    return this.sign(type, data, { keyFlags: [3], ...fields });
  }

  revokeUserId(text: string, fields?: Fields) {
    return this.certify(text, { at: day(5), keyFlags: null, ...fields }, this, TYPE.certRevocation);
  }

  async userId(text = 'Ann <ann@example.org>', fields?: Fields) {
    return join(userIdPacket(text), await this.certify(text, fields));
  }

  /** The key with one good user ID. */
  async plain() {
    return join(this.packet(), await this.userId());
  }

  backSign(primary: Crafted, type = TYPE.keyBinding) {
    return this.signature(type, { key: primary.secret, bind: this.secret });
  }

  bind(subkey: Crafted, fields?: Fields, type = TYPE.subkeyBinding) {
    return this.sign(type, { key: this.secret, bind: subkey.secret }, fields);
  }

  /** A subkey that needs no signature back. 0x0c is the flag to encrypt, and 0x20 to log in. */
  async subkeyFor(flags: number, subkey: Crafted, fields?: Fields) {
    const binding = await this.bind(subkey, { keyFlags: [flags], ...fields });
    return join(subkey.packet(TAG.publicSubkey), binding);
  }

  async signingSubkey(subkey: Crafted, fields?: Fields) {
    const back = (await subkey.backSign(this)).write();
    const binding = await this.bind(subkey, { keyFlags: [2], unhashed: [[32, back]], ...fields });
    return join(subkey.packet(TAG.publicSubkey), binding);
  }

  revoke(fields?: Fields) {
    return this.sign(TYPE.keyRevocation, { key: this.secret }, { at: day(5), ...fields });
  }

  /** OpenPGP.js will not sign a short digest with Ed25519, as gpg does, so this key is told that it is long. */
  async revokeWithHash(hashAlgorithm: openpgp.enums.hash) {
    const packet = Object.assign(new openpgp.SignaturePacket(), {
      signatureType: TYPE.keyRevocation,
      publicKeyAlgorithm: this.secret.algorithm,
      hashAlgorithm,
    });
    const { hash } = packet as unknown as { hash: (...args: unknown[]) => Promise<Uint8Array> };
    Object.assign(packet, {
      async hash(...args: unknown[]) {
        const digest = await hash.apply(packet, args);
        packet.hashAlgorithm = openpgp.enums.hash.sha512;
        return digest;
      },
    });
    await Reflect.apply(packet.sign, packet, [
      this.secret,
      { key: this.secret },
      day(5),
      true,
      config,
    ]);
    return writePacket(TAG.signature, packet.write(), 4);
  }

  /** A true signature over `text` in the form of RFC 1991, which OpenPGP.js does not write. */
  async version3(text: string) {
    const signed = Uint8Array.of(TYPE.binary, ...writeNumber(+day(1) / 1000, 4));
    const toHash = () => join(encode(text), signed);
    const packet = await this.signature(TYPE.binary, {}, { toHash });
    const rest = packet.write().subarray(packet.signatureData!.length + 2);
    const keyId = Buffer.from(this.fingerprint.slice(-16), 'hex');
    const algorithms = Uint8Array.of(packet.publicKeyAlgorithm!, packet.hashAlgorithm!);
    return writePacket(
      TAG.signature,
      join(Uint8Array.of(3, 5), signed, keyId, algorithms, rest),
      4,
    );
  }

  /** A bare signature packet over the statement. */
  statement(fields?: Fields, text = keyStatement(OWNER), type = TYPE.text) {
    const data = { text: null, getBytes: () => encode(text) };
    return this.sign(type, data, { at: day(1), ...fields });
  }
}

export const userIdPacket = (text: string) => writePacket(TAG.userId, encode(text), 4);

export const join = (...chunks: Uint8Array[]) => joinBytes(chunks);
export const joined = async (...chunks: (Uint8Array | Promise<Uint8Array>)[]) =>
  joinBytes(await Promise.all(chunks));

/** The same packets with other check bytes, which no signature covers. */
export function withWrongCheckBytes(packets: Uint8Array) {
  const bytes = Uint8Array.from(packets);
  for (const { tag, body } of packetsOf(bytes)) {
    if (tag !== TAG.signature) continue;
    const hashedEnd = 6 + readNumber(body, 4, 2);
    body[hashedEnd + 2 + readNumber(body, hashedEnd, 2)]! ^= 0x55;
  }
  return bytes;
}

import { type Key, readKeys } from 'openpgp';

/** An upload that the keyserver turns down with status 400. */
export class Refusal extends Error {}

const ARMOR_BLOCK = /-----BEGIN PGP (\w+ KEY BLOCK)-----[^]*?-----END PGP \1-----/g;

/** The keys in binary, armor or base64. */
export async function readUpload(upload: Uint8Array | string): Promise<Key[]> {
  const keys = await parse(Buffer.from(upload)).catch(() => {
    throw new Refusal('Parsing of key data failed.');
  });
  for (const key of keys) {
    const { version } = key.keyPacket;
    if (key.isPrivate()) throw new Refusal('Whoops, please do not upload secret keys!');
    if (version === 6) throw new Refusal('OpenPGP v6 (RFC 9580) is not yet supported.');
    if (version !== 4) throw new Refusal(`OpenPGP v${version} is not supported.`);
    if (key.users.length + key.subkeys.length + key.revocationSignatures.length === 0) {
      throw new Refusal('This key has no user ID, subkey or revocation.');
    }
  }
  return keys;
}

async function parse(bytes: Buffer): Promise<Key[]> {
  if ((bytes[0] ?? 0) & 0x80) return readKeys({ binaryKeys: bytes });
  const blocks = bytes.toString().match(ARMOR_BLOCK);
  if (!blocks) return readKeys({ binaryKeys: Buffer.from(bytes.toString(), 'base64') });
  return (await Promise.all(blocks.map((armoredKeys) => readKeys({ armoredKeys })))).flat();
}

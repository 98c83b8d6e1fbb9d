import * as openpgp from 'openpgp';
import { expect, test } from 'vitest';
import { readDataSignatures } from './dataSignatures';
import { coversDigest, digestChunks } from './digestChunks';
import { newPortableHash } from './hashes';
import { type KeyMaterial, readKeyMaterial } from './keyMaterial';
import type { Signature } from './signature';

const TEXT = 'one\r\n\ntwo\nend\n';
/** The same to gpg, which drops CRs and NULs from the end of a line. */
const PADDED = 'one\r\0\r\n\0\ntwo\nend\n\r';
const encode = (text: string) => new TextEncoder().encode(text);

async function* cutAt(text: string, at: number) {
  yield* [text.slice(0, at), '', text.slice(at)].map(encode);
}

async function coversChunks(
  signature: Signature,
  signer: KeyMaterial,
  chunks: AsyncIterable<Uint8Array>,
) {
  const digest = (await digestChunks([signature], chunks, newPortableHash)).get(signature);
  return !!digest && coversDigest(signature, signer, digest);
}

async function sign(
  content: { text: string } | { binary: Uint8Array },
  config: openpgp.PartialConfig,
  curve?: 'nistP256',
) {
  const { privateKey } = await openpgp.generateKey({
    userIDs: { name: 'x' },
    format: 'object',
    config,
    ...(curve ? { curve } : { type: 'curve25519' }),
  });
  const message = await openpgp.createMessage(content as { text: string });
  const bytes = await openpgp.sign({
    message,
    signingKeys: privateKey,
    detached: true,
    format: 'binary',
    config,
  });
  const signer = (await readKeyMaterial(privateKey.toPublic().keyPacket.write()))!;
  return { signer, signature: readDataSignatures(bytes as Uint8Array).signatures[0]! };
}

test.each([
  ['version 4', {}, undefined],
  ['version 6', { v6Keys: true }, undefined],
  ['SHA3', { preferredHashAlgorithm: openpgp.enums.hash.sha3_512 }, undefined],
  ['ECDSA', {}, 'nistP256'],
] as const)('%s text verifies wherever it is cut, and no other does', async (_, config, curve) => {
  const { signature, signer } = await sign({ text: TEXT }, config, curve);
  for (let at = 0; at <= TEXT.length; at++) {
    expect(await coversChunks(signature, signer, cutAt(TEXT, at))).toBe(true);
    expect(await coversChunks(signature, signer, cutAt(PADDED, at))).toBe(true);
  }
  expect(await coversChunks(signature, signer, cutAt(TEXT.replace('two', 'tw0'), 4))).toBe(false);
});

test('the start of a file cannot be moved into a version 6 salt', async () => {
  const { signature, signer } = await sign({ binary: encode('not guilty') }, { v6Keys: true });
  expect(await coversChunks(signature, signer, cutAt('not guilty', 4))).toBe(true);
  const { salt } = signature.packet as unknown as { salt: Uint8Array };
  Object.assign(signature.packet, { salt: Uint8Array.of(...salt, ...encode('not ')) });
  expect(await coversChunks(signature, signer, cutAt('guilty', 0))).toBe(false);
});

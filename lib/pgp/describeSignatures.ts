import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { decodeText } from '@/lib/paste/decodeText';
import { findArmor } from '@/lib/paste/findArmor';
import type { Input } from '@/lib/paste/input';
import { namedSigner } from './signature';
import { hashNameOf, readSignedTexts } from './signedText';

/** What a signature says of itself. None of it is verified. */
export type SignatureFacts = { signer: string; createdAt: Date; hash: string; text?: string };

export function describeSignatures(input: Input): SignatureFacts[] {
  const sections = findArmor(decodeText(input));
  const hasText = sections[0]?.kind === 'signed-message';
  // A release may come with a block for each of its signers.
  const blocks = sections
    .filter(({ kind, closedBy }, at) => closedBy === 'end' && (at === 0 || kind === 'signature'))
    .map(({ body }) => decodeArmorBody(body).bytes);
  const sources = hasText || blocks.length === 0 ? [input] : blocks;
  const found = sources.flatMap((source) => readSignedTexts(source, '', Infinity).found);
  return found.map(({ signature, texts }) => ({
    signer: namedSigner(signature),
    createdAt: signature.createdAt,
    hash: hashNameOf(signature),
    // The first guess is the text as it stands, which after some damage still holds its header.
    text: hasText ? texts.find((text) => !/Hash:/.test(text.slice(0, 80))) : undefined,
  }));
}

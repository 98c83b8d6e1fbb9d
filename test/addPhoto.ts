import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerGpg } from './answerGpg';
import type { Gpg } from './gpg';

const oneCodeTable = (kind: string) => `ffc40014${kind}01${'00'.repeat(16)}`;

/** A grey JPEG of 8 by 8 pixels, segment by segment. */
export const PHOTO = Buffer.from(
  [
    'ffd8ffe000104a46494600010100000100010000',
    `ffdb004300${'01'.repeat(64)}`,
    'ffc0000b080008000801011100',
    oneCodeTable('00'),
    oneCodeTable('10'),
    'ffda0008010100003f003fffd9',
  ].join(''),
  'hex',
);

export async function addPhoto(gpg: Gpg, fingerprint: string): Promise<void> {
  writeFileSync(join(gpg.home, 'photo.jpg'), PHOTO);
  const command = `gpg --photo-viewer true --edit-key ${fingerprint} addphoto save`;
  await answerGpg(gpg, command, ['photo.jpg', 'y']);
}

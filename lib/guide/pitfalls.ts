import { extendExpiry, nameTerminal, sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import type { Settings } from '@/lib/settings/settings';
import type { Command } from '@/lib/text/advice';
import type { Topic } from './guideSteps';

export function pitfalls(fingerprint: string, { keyserverUrl }: Settings): Topic[] {
  const send = sendKey(fingerprint, keyserverUrl);
  const topic = (title: string, text: string, ...commands: Command[]): Topic => ({
    title,
    passages: [{ text, commands }],
  });
  return [
    topic(
      'gpg says “Inappropriate ioctl for device”',
      'It found no terminal in which to ask for your passphrase. Run this, then try again.',
      nameTerminal(),
    ),
    topic(
      'The keyserver shows no name or proofs',
      'Your email is not confirmed there. "gpg --send-keys" may send no email, so upload this way, and open the link that it prints. The keyserver never shows a name that has no email: others see its proofs only in the copy on chain.',
      uploadKey(fingerprint, keyserverUrl),
    ),
    topic(
      'A new proof does not show in Scry',
      'gpg changes only the key on your computer, so upload it after each change. Proofs are checked only for a verified claim, and a new DNS record can take an hour to spread.',
      send,
    ),
    topic(
      'The key has expired',
      'A new key lasts two years, and its claim stops verifying when it expires. Extend the key and upload it, then update the copy stored on chain. The fingerprint and the claim stay the same.',
      extendExpiry(fingerprint),
      send,
    ),
    topic(
      'Something asks for the private key',
      'Refuse. Signet never needs your private key, your passphrase or your wallet’s recovery phrase. Never paste text that says “PRIVATE KEY BLOCK” anywhere.',
    ),
  ];
}

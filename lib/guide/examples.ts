import type { Command } from '@/lib/commands/command';
import { commandOf } from '@/lib/commands/quote';

// What stands in a command until the person puts in their own.
export const EXAMPLE_FINGERPRINT = 'YOUR_FINGERPRINT';
export const EXAMPLE_ADDRESS = '0xYOUR_ADDRESS';
export const EXAMPLE_PROOF = 'dns:example.org?type=TXT';

export function addEmail(fingerprint: string): Command {
  return commandOf('gpg', '--quick-add-uid', fingerprint, 'Your Name <you@example.org>');
}

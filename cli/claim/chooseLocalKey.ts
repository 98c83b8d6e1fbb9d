import { newKey } from '@/lib/commands/gpgCommands';
import type { StepResult } from '@/lib/guide/check';
import { checkGpg, type LocalKey } from '@/lib/guide/checkGpg';
import { checkKeyHealth } from '@/lib/guide/checkKeyHealth';
import { chooseKey } from '@/lib/guide/chooseKey';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { visibleText } from '@/lib/text/visibleText';
import { ask, canAsk } from '../ask';
import { inspectComputer } from '../gpg/inspectComputer';
import { printLines } from '../print';
import { CommandError, EXIT } from '../subcommand';
import { refusal } from '../write/refusal';

/** The key that is named, or the only one that can sign, or the one that the person picks. */
export async function chooseLocalKey(named: string | undefined, now: Date): Promise<LocalKey> {
  const computer = await inspectComputer(now);
  const { keys } = computer;
  refuseUnlessOk(checkGpg(computer));
  if (!keys) {
    const message = 'gpg could not list your keys. Run "gpg --list-secret-keys" to see why.';
    throw new CommandError(message, EXIT.couldNotCheck);
  }
  if (keys.length === 0) {
    throw refusal({
      cause: 'gpg on this computer has no key of yours.',
      cure: 'Make one, with your own name and email in this command:',
      commands: [newKey()],
    });
  }
  const usable = keys.filter(
    ({ facts, secrets }) => checkKeyHealth(facts, now, secrets).status === 'ok',
  );
  if (!named && usable.length > 1) return askWhich(usable);
  const key = chooseKey(keys, named, now);
  if (key) return key;
  throw new CommandError(listed('gpg has no private key with that fingerprint. It has:', keys));
}

export function refuseUnlessOk({ status, message, commands }: StepResult): void {
  if (status !== 'ok') throw refusal({ cause: message, cure: 'Then run this again.', commands });
}

async function askWhich(keys: LocalKey[]): Promise<LocalKey> {
  if (!canAsk()) {
    throw new CommandError(listed('gpg has several keys, so name one with --fingerprint:', keys));
  }
  const lines = keys.map((key, at) => `${String(at + 1).padStart(3)}${lineOf(key)}`);
  printLines(['gpg has several keys of yours:', ...lines], process.stderr);
  for (;;) {
    const answer = await ask(`Which one is this claim for? [1-${keys.length}] `);
    if (answer === undefined) throw new CommandError('Nothing was sent.', EXIT.no);
    const key = keys[Number(answer) - 1];
    if (key) return key;
  }
}

const lineOf = ({ facts }: LocalKey): string =>
  `  ${facts.fingerprint} ${visibleText(nameOfKey(facts) ?? '')}`;

const listed = (cause: string, keys: LocalKey[]): string => [cause, ...keys.map(lineOf)].join('\n');

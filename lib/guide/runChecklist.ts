import { listFingerprints, newKey } from '@/lib/commands/gpgCommands';
import { adviceForDoubts } from '@/lib/identity/advice';
import type { Pgp } from '@/lib/identity/openPgp';
import { readKey } from '@/lib/identity/readKey';
import { personalSources, startReading } from '@/lib/identity/sources';
import { type Doubt, statusOfKey } from '@/lib/identity/status';
import { isOutage } from '@/lib/keyserver/keyserverCopy';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { MatchHash } from '@/lib/proofs/hashes/matchHash';
import type { Settings } from '@/lib/settings/settings';
import { CHECK_IDS, todo, unknown, type Check, type CheckId, type StepResult } from './check';
import { checkClaim } from './checkClaim';
import { checkGpg, type Computer, type LocalKey } from './checkGpg';
import { checkKeyHealth, MAKE_A_KEY } from './checkKeyHealth';
import { checkKeyProofs } from './checkKeyProofs';
import { checkKeyserver } from './checkKeyserver';
import { chooseKey } from './chooseKey';

export type ChecklistInput = {
  /** In upper case. Without it, a key on the computer is chosen. */
  fingerprint?: string;
  computer?: Computer;
  settings: Settings;
  pgp: Pgp;
  matchHash?: MatchHash;
  now: Date;
};

type KeyFindings = Record<Exclude<CheckId, 'gpg'>, StepResult>;

/** The five steps, in order, for the guide and for `signet doctor`. It only reads. */
export async function runChecklist(input: ChecklistInput): Promise<Check[]> {
  const local = chooseKey(input.computer?.keys ?? [], input.fingerprint, input.now);
  const fingerprint = local?.facts.fingerprint ?? input.fingerprint;
  const findings = {
    gpg: checkGpg(input.computer),
    ...(fingerprint ? await checkWithKey(input, fingerprint, local) : withoutKey(input.computer)),
  };
  return CHECK_IDS.map((id) => ({ id, ...findings[id] }));
}

function withoutKey(computer?: Computer): KeyFindings {
  const [key, rest] = computer?.keys
    ? [todo(`gpg has no key of yours. ${MAKE_A_KEY}`, newKey()), todo('This needs a key first.')]
    : [unknown('Your keys could not be listed.'), unknown('No key is known to check this for.')];
  return { key, keyserver: rest, claim: rest, proofs: rest };
}

async function checkWithKey(
  input: ChecklistInput,
  fingerprint: string,
  local?: LocalKey,
): Promise<KeyFindings> {
  const { settings, pgp, matchHash, now } = input;
  const { keyserverUrl, mirrors } = settings;
  const reading = startReading(personalSources(settings, pgp), now);
  const known = await readKey(reading, fingerprint, { given: local ? [local.bytes] : [] });
  const { served, claims } = known;
  const merged = known.merged?.facts;
  const { doubts, marked } = statusOfKey(known);
  const active = claims?.findLast(({ details, state }) => details && state === 'active');
  const published = active?.details?.key ?? served.facts;
  const facts = { fingerprint, local: local?.facts };
  const incomplete = isOutage(served) || !claims;
  const inDoubt = doubts.length > 0 && !merged?.revoked;
  return {
    key: inDoubt ? checkDoubts(doubts, marked) : checkOwnKey(input, merged, local),
    keyserver: checkKeyserver({ ...facts, keyserverUrl, served, merged }),
    claim: checkClaim(known),
    proofs:
      merged?.revoked || inDoubt
        ? todo(`Proofs on a key that is ${inDoubt ? 'in doubt' : 'revoked'} do not count.`)
        : // The hosts that one's own key names are one's own choice.
          await checkKeyProofs(
            { ...facts, published, incomplete },
            { mirrors, keyserverUrl, pgp, matchHash, askKeyNamedHost: !!local },
          ),
  };
}

function checkDoubts(doubts: Doubt[], marked: boolean): StepResult {
  const { cause, cure } = adviceForDoubts(doubts);
  return marked ? todo(`${cause} ${cure}`, newKey()) : unknown(`${cause} ${cure}`);
}

function checkOwnKey(
  { computer, fingerprint, now }: ChecklistInput,
  merged?: KeyFacts,
  local?: LocalKey,
): StepResult {
  if (computer?.keys && !local) {
    const message = `gpg on this computer has no private key ${fingerprint}. Name one that it has, or use the computer that has this one.`;
    return todo(message, listFingerprints());
  }
  if (!merged)
    return unknown('No published copy of this key was seen, so it could not be examined.');
  const health = checkKeyHealth(merged, now, local?.secrets);
  const others = fingerprint ? [] : (computer?.keys ?? []).filter((key) => key !== local);
  if (others.length === 0) return health;
  const names = others.map(({ facts }) => facts.fingerprint).join(', ');
  return {
    ...health,
    message: `${health.message} To check another of your keys, name it: ${names}.`,
  };
}

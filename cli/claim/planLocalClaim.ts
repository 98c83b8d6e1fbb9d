import type { LocalKey } from '@/lib/guide/checkGpg';
import { checkKeyHealth } from '@/lib/guide/checkKeyHealth';
import { readKey } from '@/lib/identity/readKey';
import { startReading } from '@/lib/identity/sources';
import { armor } from '@/lib/packets/armor';
import type { Input } from '@/lib/paste/input';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { trimKey } from '@/lib/pgp/trimKey';
import { adviceForPlan } from '@/lib/publish/advice';
import { type Plan, planClaim, type PlanRequest } from '@/lib/publish/planClaim';
import { planUpdate } from '@/lib/publish/planUpdate';
import { preparePayload } from '@/lib/publish/preparePayload';
import { activeClaim } from '@/lib/registry/claim';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import type { KeyWrite } from '@/lib/write/write';
import { canAsk } from '../ask';
import { signAddress } from '../gpg/signAddress';
import { printLines } from '../print';
import { NO_TERMINAL } from '../write/getConsent';
import type { OwnerSession } from '../write/openSession';
import { refusal } from '../write/refusal';
import { refuseUnlessOk } from './chooseLocalKey';
import type { Choices, Contents } from './readChoices';

const pgp = { preparePayload, describeKeys, trimKey };

/** With no `write`, the registry already holds this. */
export type LocalPlan = { write?: KeyWrite; contents: Contents };

/** The wizard's plan, for a key in the local gpg. gpg signs only where the stored signature will not do. */
export async function planLocalClaim(
  session: OwnerSession,
  key: LocalKey,
  choices: Choices & Pick<PlanRequest, 'replaces'>,
): Promise<LocalPlan> {
  const { address, sources, settings } = session;
  const { fingerprint, version } = key.facts;
  const known = await readKey(startReading(sources, new Date()), fingerprint);
  if (!known.claims) throw refusal(CHAIN_UNREACHABLE);
  const given = { ...choices, known, pasted: armor('PUBLIC KEY BLOCK', key.bytes, version) };
  const planWith = (signature: Input): Promise<Plan> =>
    planClaim(pgp, { ...given, address, signature, now: new Date() });

  const claim = activeClaim(known.claims, address, fingerprint);
  if (claim && !choices.replaces && (key.facts.revoked || known.merged?.facts.revoked)) {
    const update = await planUpdate(pgp, { ...given, claim, now: new Date() });
    if (update.ok) return { write: update.write, contents: update };
  }
  const kept = claim && (await planWith(claim.stored.signature));
  const plan = kept && willDo(kept) ? kept : await planWith(await sign(session, key));
  if (plan.ok) return { write: plan.write, contents: plan.prepared };
  throw refusal(adviceForPlan(plan, { address, fingerprint, keyserverUrl: settings.keyserverUrl }));
}

function willDo(plan: Plan): boolean {
  if (!plan.ok) return 'fault' in plan;
  return !plan.prepared.judgement.warnings.some(({ type }) => type === 'signature-expires');
}

async function sign(
  { address, flags }: OwnerSession,
  { facts, secrets }: LocalKey,
): Promise<string> {
  refuseUnlessOk(checkKeyHealth(facts, new Date(), secrets));
  const note = `Asking gpg to sign for ${address}. It may want your passphrase, or a touch of your card.`;
  printLines([note, ''], process.stderr);
  const signing = await signAddress(address, facts.fingerprint);
  if ('signed' in signing) return signing.signed;
  printLines(signing.said.trim().split('\n'), process.stderr);
  if (!flags.yes && !canAsk()) printLines([NO_TERMINAL], process.stderr);
  throw refusal(signing.advice);
}

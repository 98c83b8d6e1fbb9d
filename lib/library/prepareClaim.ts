import { type Address, BaseError, checksumAddress } from 'viem';
import * as z from 'zod/mini';
import { adviceFor, adviceForWarning } from '@/lib/claim/advice/adviceFor';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { adviceForDoubts } from '@/lib/identity/advice';
import { openPgp } from '@/lib/identity/openPgp';
import { readKey } from '@/lib/identity/readKey';
import { startReading } from '@/lib/identity/sources';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { listContents } from '@/lib/pgp/listContents';
import { adviceForPlan, CHANGE_WORDS, noLoginSubkey } from '@/lib/publish/advice';
import type { KeyChange } from '@/lib/publish/keyChanges';
import { findUserId, pickLoginSubkeys } from '@/lib/publish/namedParts';
import { planClaim, type PlanRequest } from '@/lib/publish/planClaim';
import { preparePayload } from '@/lib/publish/preparePayload';
import { activeClaim, type Claim } from '@/lib/registry/claim';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { reviewPayload } from '@/lib/sponsor/reviewPayload';
import { type Advice, adviceInLines } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import { CHAIN_UNREACHABLE, REVOCATION_UNSEEN } from '@/lib/write/advice/refusals';
import { checkWrite } from '@/lib/write/checkWrite';
import { judgeWrite } from '@/lib/write/judgeWrite';
import type { KeyWrite, WriteSources } from '@/lib/write/write';
import type { PrepareClaimResult } from './api';
import { SignetError } from './call';
import { NETWORK_OPTIONS, readNetwork } from './readNetwork';
import { address, flag, input, listOf, readOptions, text } from './readOptions';

const CLAIM_OPTIONS = {
  address,
  signature: input,
  key: input,
  userIds: listOf(text),
  ssh: flag,
  replace: z.optional(z.int('must be a claim’s index')),
};

type Options = z.infer<z.ZodMiniObject<typeof CLAIM_OPTIONS>>;

const pgp = { ...openPgp, preparePayload, listContents };

const textOf = (advice: Advice): string => adviceInLines(advice).map(visibleText).join('\n');
const refusal = (advice: Advice): SignetError =>
  new SignetError(advice === CHAIN_UNREACHABLE ? 'could-not-check' : 'refused', textOf(advice));

export async function prepareClaim(given: unknown): Promise<PrepareClaimResult> {
  const options = readOptions({ ...CLAIM_OPTIONS, ...NETWORK_OPTIONS }, given);
  const settings = await readNetwork(options);
  const { keyserverUrl, network } = settings;
  const sources = { client: createChainClient(settings), keyserverUrl, pgp };
  const owner = checksumAddress(options.address);
  const now = new Date();
  const { write, changes = [] } = await plan({ ...options, address: owner }, sources, now);

  // Judged first, so that the node never sees bytes that are refused.
  const verdict = await judgeWrite(sources, write, now);
  if (verdict.refusal) throw refusal(adviceForRefusal(verdict.refusal, keyserverUrl));
  if (verdict.doubts.length > 0) throw refusal(adviceForDoubts(verdict.doubts));
  const payer = { address: owner, chainId: network.chainId };
  const checked = await checkWrite(sources, { write, payer }, now);
  if ('advice' in checked) throw refusal(checked.advice);

  const { fingerprint } = write;
  const { names, proofs, texts, judgement } = await reviewPayload(pgp, write, undefined, now);
  const context = { address: owner, fingerprint, keyserverUrl };
  return {
    ...checked.call,
    action: write.kind,
    fingerprint,
    becomesPublic: {
      userIds: names,
      proofs,
      other: texts.map(({ label, text }) => `${label}: ${text}`),
    },
    changes: changes.map(({ what, subject }) => `${what} ${subject}`),
    fee: String(checked.quote.fee),
    warnings: [
      ...(verdict.keyserverSilent ? [REVOCATION_UNSEEN] : []),
      ...(changes.some(({ loss }) => loss) ? [CHANGE_WORDS.loss] : []),
      ...judgement.warnings.map((warning) => textOf(adviceForWarning(warning, context))),
    ],
  };
}

async function plan(
  options: Options,
  sources: WriteSources,
  now: Date,
): Promise<{ write: KeyWrite; changes?: KeyChange[] }> {
  const { address, signature, key, replace } = options;
  const { keyserverUrl } = sources;
  // This only tells which key is meant. Another copy may yet mend it.
  const alone = await judgeClaim({ address, signature, key, now });
  if (!alone.key) throw refusal(adviceFor(alone, { address, keyserverUrl }));
  const { fingerprint } = alone.key;
  const choices = readChoices(alone.key, options, now);
  const known = await readKey(startReading(sources, now), fingerprint);
  if (!known.claims) throw refusal(CHAIN_UNREACHABLE);
  const replaces = replace === undefined ? undefined : await activeAt(sources, address, replace);

  const pasted = typeof key === 'string' ? key : fieldTextOf(key);
  const planned = await planClaim(pgp, {
    address,
    signature,
    pasted,
    known,
    replaces,
    now,
    ...choices,
  });
  if (!planned.ok) throw refusal(adviceForPlan(planned, { address, fingerprint, keyserverUrl }));
  if (planned.write) return { write: planned.write, changes: planned.changes };
  // Having nothing to send must not read as all being well.
  const { doubts = [] } = activeClaim(known.claims, address, fingerprint) ?? {};
  if (doubts.length > 0) throw refusal(adviceForDoubts(doubts));
  throw new SignetError(
    'nothing-to-do',
    'The registry already holds this claim, with this copy of the key.',
  );
}

function readChoices(
  key: KeyFacts,
  { userIds, ssh }: Options,
  now: Date,
): Pick<PlanRequest, 'userIds' | 'subkeys'> {
  const subkeys = ssh ? pickLoginSubkeys(key, now) : undefined;
  if (ssh && !subkeys) throw refusal(noLoginSubkey(key.fingerprint));
  const named = userIds?.map((typed, at) => {
    const found = findUserId(key, typed);
    if (found !== undefined) return found;
    const live = key.userIds.flatMap(({ revoked, text }) =>
      revoked ? [] : `"${visibleText(text)}"`,
    );
    throw new SignetError(
      'bad-input',
      `userIds.${at} must be one of these in full, or an email that only one has: ${live.join(', ')}.`,
    );
  });
  return { userIds: named, subkeys };
}

async function activeAt({ client }: WriteSources, owner: Address, index: number): Promise<Claim> {
  const claims = await readClaims(client, owner).catch((error: unknown) => {
    throw error instanceof BaseError ? refusal(CHAIN_UNREACHABLE) : error;
  });
  const claim = claims[index];
  if (claim?.state === 'active') return claim;
  throw refusal({
    cause: `This address has no active claim with the index ${index}, so none can be replaced.`,
    cure: 'Take the index from lookUp, or leave out replace.',
  });
}

import { MAY_BE_WALLET_KEY, secrecyOf } from '@/lib/identity/parseQuery';
import { type Badge, COULD_NOT_CHECK } from './badgeOf';
import { drawBadge } from './drawBadge';
import { LIMITS } from './limits';
import { isRefusal, type AnswerOrRefusal, type Refusal, unavailable } from './outcome';
import type { SharedLookups } from './SharedLookups';

const JSON_TYPE = 'application/json';
const TEXT_TYPE = 'text/plain; charset=utf-8';
const STATUS_OF = { 'bad-query': 400, 'needs-scry': 422, unavailable: 503 };
const BADGE_OF: Record<Refusal['reason'], Badge> = {
  'bad-query': { tone: 'grey', text: 'not a valid query' },
  'needs-scry': { tone: 'grey', text: 'check in Scry' },
  unavailable: COULD_NOT_CHECK,
};
const NO_KEYSERVER = unavailable(
  'The upstream keyserver could not be asked whether this key is revoked. Try again shortly.',
);

export async function identityReply(lookups: SharedLookups, query: string): Promise<Response> {
  const outcome = await lookups.ask(query);
  if (isRefusal(outcome)) {
    const body = `${JSON.stringify({ error: outcome.message })}\n`;
    return reply(STATUS_OF[outcome.reason], JSON_TYPE, body, outcome);
  }
  const licences = outcome.licencesJson ? `,"licences":${outcome.licencesJson}` : '';
  const body = `{"query":${JSON.stringify(query)},"claims":${outcome.claimsJson}${licences}}\n`;
  return reply(outcome.hasClaims ? 200 : 404, JSON_TYPE, body, outcome);
}

/** Always 200: with any other status, an image proxy shows a broken picture in place of grey. */
export async function badgeReply(lookups: SharedLookups, query: string): Promise<Response> {
  const outcome = await lookups.ask(query);
  const badge = isRefusal(outcome) ? BADGE_OF[outcome.reason] : outcome.badge;
  return reply(200, 'image/svg+xml; charset=utf-8', drawBadge(badge), outcome);
}

export async function hkpReply(lookups: SharedLookups, asked: URLSearchParams): Promise<Response> {
  const op = asked.get('op');
  if (op !== 'get' && op !== 'index') {
    return reply(op ? 501 : 400, TEXT_TYPE, 'This keyserver answers op=get and op=index.\n');
  }
  const search = asked.get('search') ?? '';
  const outcome = await lookups.ask(search);
  // gpg goes on to its next keyserver only after a 404, and that one may search by email or name.
  if (isRefusal(outcome) && isForAnotherKeyserver(search, outcome)) {
    return reply(404, TEXT_TYPE, `${outcome.message}\n`);
  }
  return keysReply(outcome, op);
}

/** The armored key at a path such as /ens/name.eth.asc. */
export async function keyFileReply(lookups: SharedLookups, path: string): Promise<Response> {
  if (secrecyOf(path) === 'none') return keysReply(await lookups.ask(path), 'get');
  return refuseInText({ reason: 'bad-query', message: MAY_BE_WALLET_KEY.cause });
}

/** ENS keeps every DNS name off chain, and whoever searches for one as a rule means a mail domain. */
function isForAnotherKeyserver(search: string, { reason }: Refusal): boolean {
  if (reason === 'needs-scry') return !/\.eth\W*$/i.test(search);
  return reason === 'bad-query' && search.trim() !== '';
}

function keysReply(outcome: AnswerOrRefusal, op: 'get' | 'index'): Response {
  if (isRefusal(outcome)) return refuseInText(outcome);
  const { keys } = outcome;
  if (keys === 'keyserver-unreachable') return refuseInText(NO_KEYSERVER);
  if (keys === 'none') return reply(404, TEXT_TYPE, 'No verified claim was found.\n', outcome);
  return op === 'get'
    ? reply(200, 'application/pgp-keys', keys.armored, outcome)
    : reply(200, TEXT_TYPE, keys.index, outcome);
}

function refuseInText(refusal: Refusal): Response {
  return reply(STATUS_OF[refusal.reason], TEXT_TYPE, `${refusal.message}\n`, refusal);
}

function reply(status: number, type: string, body: string, outcome?: AnswerOrRefusal): Response {
  const bytes = new TextEncoder().encode(body);
  const headers = {
    'content-type': type,
    'content-length': String(bytes.length),
    'cache-control': cacheControlOf(outcome),
    ...(status === 503 && { 'retry-after': String(LIMITS.retryAfterSeconds) }),
  };
  return new Response(bytes, { status, headers });
}

/** A CDN gets only the time that is left, and a browser none, so that the ages never add up. */
function cacheControlOf(outcome?: AnswerOrRefusal): string {
  if (!outcome || isRefusal(outcome)) return 'no-store';
  const seconds = Math.max(0, Math.floor((outcome.freshUntil - Date.now()) / 1000));
  return `public, max-age=0, s-maxage=${seconds}`;
}

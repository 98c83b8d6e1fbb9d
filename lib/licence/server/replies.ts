import type * as z from 'zod/mini';
import { readBounded } from '@/lib/net/readBounded';
import { parseJson } from '@/lib/storage/parseJson';
import { typedVoucher, type Voucher } from '@/lib/token/voucher';
import { LICENCE_ADVICE } from '../advice';
import {
  bindingSchema,
  type Invitation,
  MAX_BODY_BYTES,
  presentationSchema,
  type Protocol,
  PROTOCOLS,
  type Refusal,
} from '../exchange';
import type { Transport } from './asked';
import type { Attester } from './attester';
import { checkLicence } from './checkLicence';
import { isoMdoc } from './isoMdoc';
import { openId4Vp } from './openId4Vp';
import { orRefuse, Refused } from './Refused';
import { nullifierOf } from './secrets';
import { issueTicket, openTicket, sessionOf } from './ticket';

const TRANSPORTS: Record<Protocol, Transport> = {
  'org-iso-mdoc': isoMdoc,
  'openid4vp-v1-signed': openId4Vp,
};
const VOUCHER_SECONDS = 3600;
const STATUS_OF: Partial<Record<Refusal, number>> = {
  'bad-request': 400,
  'too-large': 413,
  'server-fault': 500,
  'status-unknown': 503,
};
const NO_STORE = { 'cache-control': 'no-store' };

/** A signed request for each wallet app that the server is set up for, and their ticket. */
export function requestReply(attester: Attester, request: Request, now: Date): Promise<Response> {
  return answer(request, bindingSchema, async (binding): Promise<Invitation> => {
    const { ticket, sealed } = await issueTicket(attester, binding, now);
    const requests: Invitation['requests'] = [];
    for (const protocol of PROTOCOLS) {
      const reader = attester.readers[protocol];
      if (!reader) continue;
      const data = await TRANSPORTS[protocol].ask(reader, sessionOf(ticket, protocol));
      requests.push({ protocol, data });
    }
    return { ticket: sealed, requests };
  });
}

/** A voucher for a wallet's answer. The same answer always gets the same one. */
export function voucherReply(attester: Attester, request: Request, now: Date): Promise<Response> {
  return answer(request, presentationSchema, async (shown): Promise<Voucher> => {
    const { protocol, data } = shown;
    const ticket = await openTicket(attester, shown.ticket, shown, now);
    const opened = await orRefuse('unopened', () =>
      TRANSPORTS[protocol].open(data.response, sessionOf(ticket, protocol)),
    );
    const terms = {
      holder: ticket.address,
      nullifier: nullifierOf(attester, await checkLicence(attester, opened, now)),
      serial: ticket.nonce,
      deadline: ticket.iat + VOUCHER_SECONDS,
    };
    const signature = await attester.voucherKey.signTypedData(typedVoucher(attester, terms));
    return { ...terms, signature };
  });
}

/** No error leaves here, since the framework would log it. */
async function answer<Body>(
  request: Request,
  schema: z.ZodMiniType<Body>,
  work: (body: Body) => Promise<object>,
): Promise<Response> {
  try {
    return Response.json(await work(await readBody(request, schema)), { headers: NO_STORE });
  } catch (error) {
    const reason = error instanceof Refused ? error.reason : 'server-fault';
    if (reason === 'server-fault')
      console.error('A licence check failed by a fault of the server.');
    const { cause, cure } = LICENCE_ADVICE[reason];
    const status = STATUS_OF[reason] ?? 422;
    return Response.json({ error: `${cause} ${cure}`, reason }, { status, headers: NO_STORE });
  }
}

async function readBody<Body>(request: Request, schema: z.ZodMiniType<Body>): Promise<Body> {
  const isTooLarge = Number(request.headers.get('content-length')) > MAX_BODY_BYTES;
  const bytes = !isTooLarge && (await readBounded(request, MAX_BODY_BYTES));
  if (!bytes) throw new Refused('too-large');
  const body = parseJson(schema, new TextDecoder().decode(bytes));
  if (body === undefined) throw new Refused('bad-request');
  return body;
}

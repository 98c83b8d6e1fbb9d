import * as z from 'zod/mini';
import {
  type ClaimReportJson,
  toClaimReportJson,
  verifyClaim as verify,
} from '@/lib/verify/verifyClaim';
import { address, input, readOptions } from './readOptions';

const OPTIONS = { address, signature: input, key: input, at: z.optional(z.date('must be a Date')) };

export async function verifyClaim(given: unknown): Promise<ClaimReportJson> {
  const { at: now = new Date(), ...claim } = readOptions(OPTIONS, given);
  return toClaimReportJson(await verify({ ...claim, now }));
}

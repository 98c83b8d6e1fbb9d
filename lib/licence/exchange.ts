// What the page and the server say to each other.
import * as z from 'zod/mini';
import { addressSchema } from '@/lib/wallet/hexSchemas';

/** Apple's, and Google's. */
export const PROTOCOLS = ['org-iso-mdoc', 'openid4vp-v1-signed'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export const MAX_BODY_BYTES = 32 * 1024;
export const TICKET_MINUTES = 5;

/** For whom a licence is presented, and on which site. */
export const bindingSchema = z.object({
  address: addressSchema,
  chainId: z.int(),
  origin: z.string(),
});
export type Binding = z.infer<typeof bindingSchema>;

/** `requests` go to the Digital Credentials API as they are, and `ticket` comes back with the answer. */
export const invitationSchema = z.object({
  ticket: z.string(),
  requests: z.array(
    z.object({ protocol: z.enum(PROTOCOLS), data: z.record(z.string(), z.string()) }),
  ),
});
export type Invitation = z.infer<typeof invitationSchema>;
export type WalletRequest = Invitation['requests'][number];

/** By either protocol, `response` is encrypted to a key that only the ticket holds. */
export const walletAnswerSchema = z.object({
  protocol: z.enum(PROTOCOLS),
  data: z.object({ response: z.string() }),
});
export type WalletAnswer = z.infer<typeof walletAnswerSchema>;

export const presentationSchema = z.object({
  ...bindingSchema.shape,
  ...walletAnswerSchema.shape,
  ticket: z.string(),
});

export const REFUSALS = [
  'bad-request',
  'too-large',
  'other-site',
  'other-chain',
  'other-address',
  'bad-ticket',
  'old-ticket',
  'unopened',
  'not-one-licence',
  'incomplete',
  'unknown-issuer',
  'other-state',
  'signer-out-of-date',
  'not-a-licence-signer',
  'not-this-device',
  'altered',
  'copy-out-of-date',
  'expired',
  'revoked',
  'status-host-unlisted',
  'status-unknown',
  'server-fault',
] as const;
export type Refusal = (typeof REFUSALS)[number];

export const refusalSchema = z.object({ reason: z.enum(REFUSALS) });

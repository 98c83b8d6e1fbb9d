import type { Judgement } from '@/lib/claim/judgement';
import type { Input } from '@/lib/paste/input';
import type { ReadableText, Part, UserIdChoice } from '@/lib/pgp/trimmedKey';
import type { Advice } from '@/lib/text/advice';

export type PayloadRequest = {
  address: string;
  fingerprint: string;
  signature: Input;
  key: Input;
  keyserverKey?: Input;
  /** The owner's active claim on this key. */
  stored?: { signature: Uint8Array; key: Uint8Array };
  /** The texts of the user IDs to publish. */
  userIds?: string[];
  now: Date;
};

export type Payload = { signature: Uint8Array; key: Uint8Array };

export type ReadyPayload = {
  ok: true;
  /** Of the very bytes in `payload`, alone. */
  judgement: Judgement;
  action: 'attest' | 'updateKey' | 'reattest' | 'none';
  payload: Payload;
  armored: { signature: string; key: string };
  userIds: UserIdChoice[];
  /** They add up to what is sent: the signature is among them only for `attest` and `reattest`. */
  parts: Part[];
  leftOut: Part[];
  proofsLeftOut: string[];
  emailInSignature?: string;
  /** All else that can be read in what is sent, besides the chosen user IDs and their proofs. */
  disclosures: ReadableText[];
};

export type PreparedPayload =
  | ReadyPayload
  | { ok: false; judgement: Judgement }
  /** The claim is good, but not with this choice of `userIds`, or not at this size. */
  | { ok: false; advice: Advice; userIds: UserIdChoice[] };

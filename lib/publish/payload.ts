import type { Judgement } from '@/lib/claim/judgement';
import type { KnownKey } from '@/lib/identity/readKey';
import type { Input } from '@/lib/paste/input';
import type { ReadableText, Part, UserIdChoice } from '@/lib/pgp/trimmedKey';

export type PayloadRequest = {
  address: string;
  fingerprint: string;
  signature: Input;
  key: Input;
  /** All else that is known of the key. Of this, only the keyserver's copy is published from. */
  known?: Pick<KnownKey, 'served' | 'copies' | 'revokers'>;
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

/** Why a good claim cannot be sent as it is asked for. */
export type PayloadFault =
  | { reason: 'no-user-id-chosen' | 'standing-changed' | 'already-claimed' }
  | { reason: 'too-large'; part: 'signature' | 'key' | 'both'; size: number; limit: number };

/** `userIds` are those that can be chosen, where another choice may help. */
export type Unready = { ok: false; userIds: UserIdChoice[] } & (
  { judgement: Judgement } | { fault: PayloadFault }
);

export type PreparedPayload = ReadyPayload | Unready;

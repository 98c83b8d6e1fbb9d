import type { Judgement } from '@/lib/claim/judgement';
import type { KnownKey } from '@/lib/identity/readKey';
import type { Input } from '@/lib/paste/input';
import type {
  ReadableText,
  Part,
  SubkeyChoice,
  SubkeyPicks,
  UserIdChoice,
} from '@/lib/pgp/trimmedKey';

export type PayloadRequest = {
  address: string;
  fingerprint: string;
  signature: Input;
  key: Input;
  /** All else that is known of the key. Of this, only the keyserver's copy is published from. */
  known?: Pick<KnownKey, 'served' | 'copies' | 'revokers'>;
  /** The owner's active claim on this key. */
  stored?: { signature: Uint8Array; key: Uint8Array };
  /** When that claim was made. */
  claimedAt?: Date;
  /** The texts of the user IDs to publish. */
  userIds?: string[];
  subkeys?: SubkeyPicks;
  now: Date;
};

export type Payload = { signature: Uint8Array; key: Uint8Array };

/** What the person can choose among. */
export type Choices = { userIds: UserIdChoice[]; subkeys: SubkeyChoice[] };

export type ReadyPayload = Choices & {
  ok: true;
  /** Of the very bytes in `payload`, alone. */
  judgement: Judgement;
  action: 'attest' | 'updateKey' | 'reattest' | 'none';
  payload: Payload;
  armored: { signature: string; key: string };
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

/** It has choices only where another may help. */
export type Unready = Choices & { ok: false } & (
    { judgement: Judgement } | { fault: PayloadFault }
  );

export const NO_CHOICES: Choices = { userIds: [], subkeys: [] };

export type PreparedPayload = ReadyPayload | Unready;

// The library's types. They import nothing, so that the declarations stand alone, and the compiler
// holds each function's result to them. Fields are only ever added.

/** Text, or a file's bytes. Armored and binary are both read, and damage from pasting is repaired. */
export type Input = string | Uint8Array;

/** What every function that uses the network takes. None reads an environment variable. */
export type NetworkOptions = {
  /** By default the chain that `client` is on, or else mainnet. */
  network?: 'mainnet' | 'sepolia' | 'sandbox';
  /** Ethereum nodes, tried in turn. By default a few public ones. */
  rpcUrls?: readonly string[];
  /** A viem client to ask the chain through, in place of `rpcUrls`. */
  client?: { request: (call: never) => Promise<unknown> };
  /** By default https://keys.openpgp.org. */
  keyserverUrl?: string;
  /** Once it is aborted, the call rejects with its reason. */
  signal?: AbortSignal;
};

/** What a function rejects with. Its message gives the cause and the cure. */
export type SignetError = Error & {
  name: 'SignetError';
  /** After `could-not-check`, nothing is known either way, and a later try may pass. */
  code: 'bad-input' | 'refused' | 'nothing-to-do' | 'could-not-check';
};

/** Only `good` may be shown as a success. */
export type ClaimStatus = 'good' | 'doubtful' | 'ended' | 'bad' | 'unknown';

/** What a key and a signed statement come to, whatever has become of the claim. */
export type Verdict =
  | 'verified'
  | 'wrong-address'
  | 'wrong-statement'
  | 'bad-signature'
  | 'wrong-key'
  | 'key-expired'
  | 'key-revoked'
  | 'no-user-id'
  | 'unsupported'
  | 'unreadable';

/** What `lookUp` takes. */
export type LookUpOptions = NetworkOptions & {
  /** An address, an ENS name, a fingerprint, a 16-digit key ID or an email address. */
  query: string;
  /** Also ask hosts that only the key or the email address names. They will see your IP address. */
  askHosts?: boolean;
};

/** What `lookUp` gives. */
export type LookUpResult = {
  query: string;
  /** For an email address, who listed the key. No claim vouches for an email address. */
  foundBy?: 'keyserver' | 'wkd' | null;
  claims: Claim[];
};

/** An entry of the registry, and the verdict on it. Its texts are a stranger's: escape them. */
export type Claim = {
  owner: string;
  /** Its place among that address's claims, from 0. */
  index: number;
  fingerprint: string;
  state: 'active' | 'revoked' | 'replaced';
  verdict: Verdict;
  status: ClaimStatus;
  /** The status is `good`. Rely on this field. */
  verified: boolean;
  /** This claim or another on its key was marked compromised. */
  compromised: boolean;
  /** The key holds a revocation that could not be checked. */
  mayBeRevoked: boolean;
  /** In ISO 8601, as is `revokedAt`. */
  createdAt: string;
  revokedAt: string | null;
  revokeReason: string | null;
  replacedBy: number | null;
  /** The owner's name, if it resolves back. */
  ensName: string | null;
  /** What the key calls itself. Nobody has checked these. */
  userIds: string[];
  /** With `unreachable`, a revocation on the keyserver would go unseen. Null for a forged claim. */
  keyserver: 'found' | 'missing' | 'unreachable' | null;
  /** A newer copy of the key is known than the one on chain. */
  storedCopyBehind: boolean;
  proofs: Proof[];
  /** Null when they could not be read. */
  records: { name: string; value: string }[] | null;
};

/** An account that a key names, and whether that account names the key. */
export type Proof = {
  /** Such as `dns`. Null when no provider knows the value. */
  provider: string | null;
  uri: string;
  status: 'verified' | 'failed' | 'could-not-check' | 'unchecked';
  /** Why it is not verified, in words for people. */
  reason: string | null;
  /** It is known from the copy on chain alone. */
  storedOnly: boolean;
};

/** What `verifyClaim` takes. */
export type VerifyClaimOptions = {
  address: string;
  /** The clearsigned statement, or the signature packet from the registry. */
  signature: Input;
  /** The public key. */
  key: Input;
  /** Judge on this date, and not now. */
  at?: Date;
};

/** What `verifyClaim` gives. */
export type VerifyClaimResult = {
  status: ClaimStatus;
  verdict: Verdict;
  fingerprint: string | null;
  message: string;
  warnings: string[];
};

/** What `checkSignature` takes. */
export type CheckSignatureOptions = NetworkOptions & {
  /** A signed message, a mail, a commit or a tag, or the detached signature of `file`. */
  signed: Input;
  /** What a detached signature signs. A blob is read piece by piece, and may be of any size. */
  file?: Input | Blob;
  /** Accept a key that one of these addresses or ENS names has a good claim on. */
  signers?: readonly string[];
  /** Accept these public keys. */
  keys?: readonly Input[];
  /** Do not ask the keyserver. A revocation there would go unseen. */
  storedOnly?: boolean;
  /** Ask nobody, and use only `keys`. A revocation would go unseen. */
  offline?: boolean;
};

/** A signature is `unknown` when it could not be checked, as in an outage. */
export type SignatureStatus = 'good' | 'doubtful' | 'bad' | 'unknown';

/** What `checkSignature` gives. */
export type CheckSignatureResult = {
  status: SignatureStatus;
  message: string;
  signatures: { status: SignatureStatus; fingerprint: string | null; message: string }[];
};

/** What `prepareClaim` takes. */
export type PrepareClaimOptions = NetworkOptions & {
  /** The address that will send the call. */
  address: string;
  /** "I control the Ethereum address: " and that address in lower case, clearsigned by the key. */
  signature: Input;
  /** The public key. */
  key: Input;
  /** The user IDs to publish, each in full or by its email. By default those stored, or else one. */
  userIds?: readonly string[];
  /** Also publish the key's authentication subkeys. */
  ssh?: boolean;
  /** End the claim with this index, which is on another key, and take over its records. */
  replace?: number;
};

/** What `prepareClaim` gives. */
export type PrepareClaimResult = {
  chainId: number;
  to: `0x${string}`;
  data: `0x${string}`;
  /** `reattest` ends a claim, and makes another in its place. */
  action: 'attest' | 'updateKey' | 'reattest';
  fingerprint: string;
  /** All that can be read in the call. Show it before it is sent: it stays public for ever. */
  becomesPublic: { userIds: string[]; proofs: string[]; other: string[] };
  /** How this differs from the copy of the key that is stored, if there is one. */
  changes: string[];
  /** What it would cost now, in wei. */
  fee: string;
  warnings: string[];
};

/** What `encryptTo` takes. */
export type EncryptToOptions = NetworkOptions & {
  /** An address, an ENS name, a fingerprint or a 16-digit key ID. */
  query: string;
  /** Text is encrypted as UTF-8. */
  data: Input | Blob;
  /** Do not ask the keyserver. A revocation there would go unseen. */
  storedOnly?: boolean;
};

/** What `encryptTo` gives. */
export type EncryptToResult = {
  /** The encrypted message. It is not signed. */
  armored: string;
  fingerprint: string;
  /** The fingerprint of the part of that key which it is encrypted to. */
  subkey: string;
  owner: string;
  /** In ISO 8601. */
  claimedAt: string;
  /** Names the key and its claim, in words for people. */
  message: string;
  /** Such as that the claim is under 7 days old. */
  warnings: string[];
};

import type { Advice } from '@/lib/text/advice';

/** What a signature may cover: the bytes, and the same as text to show. */
export type Content = {
  bytes: Uint8Array;
  /** Absent for data that is no text, or too long to show. */
  text?: string;
  /** It is not the text as given, but the same with its layout or encoding put back. */
  repaired: boolean;
  /** What was given has words besides these. */
  hasUnsignedText: boolean;
};

type Signatures = {
  signatures: Uint8Array;
  /** Copying is seen to have spoilt this, so a signature that does not match shows no forgery. */
  ifNoMatch?: ReadProblem;
};

export type SignedContent = Signatures & {
  kind: 'message' | 'mail' | 'commit' | 'tag';
  /**
   * As given, and then as it may have been before copying. These are guesses: only the first that a
   * signature covers is ever shown.
   */
  contents: Content[];
};

export type Detached = Signatures & { kind: 'detached' };

/** Nothing here was signed, or not all of it was given. */
type Incomplete =
  | { is: 'empty' | 'no-signature' | 'public-key' | 'private-key' }
  | { is: 'start-missing' | 'cut-short' | 'damaged' | 'bytes-lost' }
  | { is: 'unsigned'; object: 'commit' | 'tag'; mergesTag: boolean }
  /** What git prints for people, which is not what it signed. */
  | { is: 'git-start-missing' | 'git-log' | 'git-verify-output' | 'tag-without-signature' }
  | { is: 'unsigned-mail' | 'mail-part-missing' | 'html-mail' | 'signed-attachment' };

/** It may be a good signature, of a kind or size that Signet does not check. */
type Unchecked =
  | { is: 'ssh' | 'x509' | 'encrypted' | 'not-dash-escaped' }
  | { is: 'too-large' | 'inflates-too-far' | 'mail-too-complex' }
  | { is: 'version'; version: number };

export type ReadProblem = Incomplete | Unchecked;
export type Unread = { kind: 'unread'; problem: ReadProblem };

export type SignedPaste = SignedContent | Detached | { kind: 'attestation'; text: string } | Unread;

/** A refusal in words. */
export type Unusable = { kind: 'unusable'; advice: Advice };

export const unread = (problem: ReadProblem): Unread => ({ kind: 'unread', problem });

export const unusable = (cause: string, cure: string): Unusable => ({
  kind: 'unusable',
  advice: { cause, cure },
});

const UNCHECKED: Record<Unchecked['is'], true> = {
  ssh: true,
  x509: true,
  encrypted: true,
  'not-dash-escaped': true,
  'too-large': true,
  'inflates-too-far': true,
  'mail-too-complex': true,
  version: true,
};

/** Whether another program may find a good signature in these very bytes. */
export const mayBeGood = ({ is }: ReadProblem): boolean => is in UNCHECKED;

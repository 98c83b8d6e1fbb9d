// The forms are those that thurin.id reads. It ignores fields that it does not know, and so does this.
import * as z from 'zod/mini';
import type { ClaimRecord } from '@/lib/registry/views';
import { parseJson } from '@/lib/storage/parseJson';
import { visibleText } from '@/lib/text/visibleText';

export const RECORD_KINDS = [
  'security',
  'canary',
  'successor',
  'affiliation',
  'releases',
  'railgun',
  'private',
  'disclosure',
] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

const releaseSchema = z.looseObject({
  name: z.string().check(z.minLength(1)),
  /** Of the release's SHA256SUMS file. */
  sha256: z.string().check(z.regex(/^[0-9a-f]{64}$/i)),
  date: z.string(),
  url: z.optional(z.string()),
});
const releasesSchema = z.object({ v: z.literal(1), releases: z.array(releaseSchema) });
const affiliationSchema = z.object({
  v: z.literal(1),
  with: z.string().check(z.minLength(1)),
  role: z.nullish(z.string()),
});

export type Release = z.infer<typeof releaseSchema>;

/** What a record says. `misfit` names the kind whose form it lacks. */
export type RecordMeaning =
  | { is: 'text'; misfit?: RecordKind }
  | { is: 'security' | 'railgun' | 'encrypted' }
  | { is: 'canary'; date: Date; isSigned: boolean }
  | { is: 'successor'; fingerprint: string }
  | { is: 'affiliation'; with: string; role?: string }
  | { is: 'releases'; releases: Release[] };

const encrypted = (text: string): RecordMeaning | undefined =>
  /^-----BEGIN PGP MESSAGE-----\r?\n[^]*\n-----END PGP MESSAGE-----$/.test(text)
    ? { is: 'encrypted' }
    : undefined;

const READERS: Record<RecordKind, (text: string) => RecordMeaning | undefined> = {
  security: (text) => (/^.+$/.test(text) ? { is: 'security' } : undefined),
  canary(text) {
    const date = dateIn(text);
    return date && { is: 'canary', date, isSigned: text.includes('BEGIN PGP SIGN') };
  },
  successor(text) {
    const fingerprint = text.replace(/^0x|\s/gi, '').toUpperCase();
    const fits = /^(?:[0-9A-F]{40}|[0-9A-F]{64})$/.test(fingerprint);
    return fits ? { is: 'successor', fingerprint } : undefined;
  },
  affiliation(text) {
    const read = parseJson(affiliationSchema, text);
    return read && { is: 'affiliation', with: read.with, role: read.role || undefined };
  },
  releases(text) {
    const read = parseJson(releasesSchema, text);
    return read && { is: 'releases', releases: read.releases };
  },
  railgun: (text) => (/^0zk1[02-9ac-hj-np-z]{60,200}$/.test(text) ? { is: 'railgun' } : undefined),
  private: encrypted,
  disclosure: encrypted,
};

/** The registry puts `thurin.` before a name with no dot. */
export function fullRecordName(name: string): string {
  const typed = name.trim().toLowerCase();
  return typed.includes('.') ? typed : `thurin.${typed}`;
}

export function kindOfRecord(name: string): RecordKind | undefined {
  return RECORD_KINDS.find((kind) => fullRecordName(name) === `thurin.${kind}`);
}

export function readRecord({ name, value }: ClaimRecord): RecordMeaning {
  const kind = kindOfRecord(name);
  return (kind && READERS[kind](value.trim())) ?? { is: 'text', misfit: kind };
}

export function isSignedCanary(record: ClaimRecord): boolean {
  const meaning = readRecord(record);
  return meaning.is === 'canary' && meaning.isSigned;
}

/** The first date written as 2026-01-31, if that day exists. */
export function dateIn(text: string): Date | undefined {
  const [day = ''] = /\b\d{4}-\d\d-\d\d\b/.exec(text) ?? [];
  return z.iso.date().safeParse(day).success ? new Date(day) : undefined;
}

/** An https address as the browser reads it, so that its host cannot pass for another. */
export function linkIn(text: string): string | undefined {
  if (!/^https:\/\/\S+$/i.test(text) || visibleText(text) !== text) return undefined;
  try {
    const { href, username, password } = new URL(text);
    return username || password ? undefined : href;
  } catch {
    return undefined;
  }
}

import { createHash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { signCanary } from '@/lib/commands/gpgCommands';
import type { CheckedClaim } from '@/lib/identity/identity';
import { lookUpOwner } from '@/lib/identity/lookUp';
import { checkRows } from '@/lib/manage/recordChanges';
import { type RecordRow, releasesIn } from '@/lib/manage/writeRecord';
import { decodeText } from '@/lib/paste/decodeText';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import { describeMisfit } from '@/lib/records/advice';
import {
  fullRecordName,
  isSignedCanary,
  kindOfRecord,
  RECORD_KINDS,
} from '@/lib/records/readRecord';
import { readOne } from '@/lib/registry/readTogether';
import { type ClaimRecord, recordsOf } from '@/lib/registry/views';
import { formatDate } from '@/lib/text/format';
import { faultInCanary } from '@/lib/verify/advice/describeCanary';
import { canaryKeyOf } from '@/lib/verify/canaryKey';
import { checkCanary } from '@/lib/verify/checkCanary';
import { readInput } from '../readInput';
import { CommandError, type ExitStatus } from '../subcommand';
import { carryOut } from '../write/carryOut';
import { warning } from '../write/linesOfReview';
import { openOwnerSession } from '../write/openSession';
import { parseIndex, pickClaim } from '../write/ownClaims';
import { WAYS_HELP, WRITE_FLAGS } from '../write/readWay';
import { refusal } from '../write/refusal';
import { reportUnchanged } from '../write/report';

export const help = `Sets or clears a record, which is a short public note on a claim.

Usage: signet record NAME [VALUE] --address A [--index N] [--file FILE] [--clear]

  NAME                  ${RECORD_KINDS.slice(0, 6).join(', ')},
                        ${RECORD_KINDS.slice(6).join(', ')}, or a name of your own with a dot in it
  --address A           Your address or ENS name. With --keystore it may be left out.
  --index N             The claim's number, if the address has several active ones
  --file FILE           Read the value from this file, such as a signed canary. For "releases",
                        VALUE names a release to add, and FILE is its checksum list.
  --clear               Remove the record

${WAYS_HELP}`;

type Given = { name: string; value?: string; file?: Uint8Array };

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...WRITE_FLAGS,
      address: { type: 'string' },
      index: { type: 'string' },
      file: { type: 'string' },
      clear: { type: 'boolean' },
    },
  });
  const given = await readGiven(positionals, values);
  const wanted = values.index === undefined ? undefined : parseIndex(values.index, '--index');
  const session = await openOwnerSession(values);
  const claims = await lookUpOwner(session.address, session.sources);
  const claim = pickClaim(claims, wanted);
  const stored = await readOne(session.sources.client, recordsOf(claim));
  const before = stored.find(({ name }) => name === given.name)?.value ?? '';

  const row = values.clear ? { name: given.name, value: '' } : rowOf(given, before);
  const [{ value = '', faults = {}, dropped = [] } = {}] = checkRows(
    [row],
    stored,
    claim.fingerprint,
  );
  const [fault] = Object.values<string>(faults);
  const kind = kindOfRecord(given.name);
  if (fault) throw new CommandError(fault);
  if (!value && !values.clear) throw new CommandError(kind ? describeMisfit(kind) : NO_VALUE);
  if (value === before) {
    const why = value ? 'The record already says exactly this.' : 'The claim has no such record.';
    return reportUnchanged(session, why, claim);
  }
  const record = { name: given.name, value };
  if (isSignedCanary(record)) await refuseBadCanary(record, claim);
  const names = dropped.map(({ name }) => name).join(', ');
  return carryOut(session, {
    write: { kind: 'setRecords', owner: session.address, index: claim.index, records: [record] },
    claims,
    notes: [names ? warning(`To make room, this drops ${names}.`) : []],
  });
}

const NO_VALUE = 'Give a VALUE, --file or --clear, and only one. See "signet record --help".';

async function readGiven(
  [typed, value, ...more]: string[],
  flags: { file?: string; clear?: boolean },
): Promise<Given> {
  if (!typed?.trim() || more.length > 0) {
    throw new CommandError('Give the record’s NAME, and its VALUE in quotes if it has spaces.');
  }
  const name = fullRecordName(typed);
  const sources = [value, flags.file, flags.clear].filter((each) => each !== undefined);
  const addsRelease = kindOfRecord(name) === 'releases' && value && flags.file && !flags.clear;
  if (sources.length !== 1 && !addsRelease) throw new CommandError(NO_VALUE);
  const path = value === '-' && !addsRelease ? value : flags.file;
  const file = path === undefined ? undefined : await readInput(path);
  if ([value, file].some((each) => each && holdsPrivateKey(each))) {
    throw refusal({
      cause: 'This holds a private key, which must never be published.',
      cure: 'Nothing was sent. Check that you named the right file.',
    });
  }
  return { name, value: path === value ? undefined : value, file };
}

function rowOf({ name, value, file }: Given, before: string): RecordRow {
  if (!file) return { name, value: value ?? '' };
  if (value === undefined) return { name, value: decodeText(file).replace(/\r?\n$/, '') };
  const sha256 = createHash('sha256').update(file).digest('hex');
  // A release that is listed already keeps its day, so that running this again changes nothing.
  const listed = releasesIn({ name, value: before }).find(
    (each) => each.name === value.trim() && each.sha256 === sha256,
  );
  const fields = { release: value, sha256, date: formatDate(new Date()) };
  return { name, value: before, fields: listed ? undefined : fields };
}

async function refuseBadCanary({ value }: ClaimRecord, claim: CheckedClaim): Promise<void> {
  const now = new Date();
  const fault = faultInCanary(await checkCanary(value, canaryKeyOf(claim), now));
  if (!fault) return;
  const commands = [signCanary(formatDate(now), claim.fingerprint)];
  throw refusal({ cause: fault, cure: 'Here, give what it prints with --file.', commands });
}

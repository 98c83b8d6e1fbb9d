import { useId, useState, type ReactNode } from 'react';
import { RecordList } from '@/components/claim/RecordList';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { TextField } from '@/components/ui/TextField';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { CheckedRow } from '@/lib/manage/recordChanges';
import type { RecordRow } from '@/lib/manage/writeRecord';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import { RECORD_WORDS } from '@/lib/records/advice';
import { kindOfRecord, RECORD_KINDS } from '@/lib/records/readRecord';
import { RecordForm } from './RecordForm';

type Props = {
  claim: CheckedClaim;
  rows: RecordRow[];
  checked: CheckedRow[];
  onChange: (rows: RecordRow[]) => void;
};

export function RecordRows({ claim, rows, checked, onChange }: Props): ReactNode {
  const names = useId();
  const [refusedAt, setRefusedAt] = useState<number>();
  const [added, setAdded] = useState<number>();
  // An ended claim's records can be cleared, but not set.
  const canSet = claim.state === 'active';

  function add(): void {
    setAdded(rows.length);
    onChange([...rows, { name: '', value: '' }]);
  }

  function edit(position: number, row: RecordRow): void {
    const typed = [row.name, row.value, ...Object.values(row.fields ?? {})];
    const secret = typed.some((text = '') => holdsPrivateKey(text));
    setRefusedAt(secret ? position : undefined);
    if (!secret) onChange(rows.with(position, row));
  }

  return (
    <div className="stack">
      <datalist id={names}>
        {RECORD_KINDS.map((kind) => (
          <option key={kind} value={`thurin.${kind}`} label={RECORD_WORDS[kind].use} />
        ))}
      </datalist>
      {rows.map((row, position) => {
        const kind = kindOfRecord(row.name);
        const written = checked[position];
        return (
          <div
            key={position}
            role="group"
            aria-label={`Record ${position + 1}`}
            className="card stack"
          >
            {canSet && written ? (
              <>
                <TextField
                  label="Name"
                  list={names}
                  placeholder="thurin.security"
                  value={row.name}
                  autoFocus={position === added}
                  hint={kind ? RECORD_WORDS[kind].use : 'Pick a suggestion, or make one up'}
                  fault={written.faults.name}
                  onChange={(name) => edit(position, { ...row, name })}
                />
                <RecordForm
                  {...{ kind, row, written }}
                  fingerprint={claim.fingerprint}
                  onChange={(changed) => edit(position, changed)}
                />
              </>
            ) : (
              <RecordList records={[row]} claim={claim} />
            )}
            <Live>
              {refusedAt === position && (
                <Status tone="error">That was a private key, so it was not taken.</Status>
              )}
            </Live>
            <div className="row">
              <Button variant="small" onClick={() => onChange(rows.toSpliced(position, 1))}>
                Clear this record
              </Button>
            </div>
          </div>
        );
      })}
      {canSet && (
        <div className="row">
          <Button variant="small" onClick={add}>
            Add a record
          </Button>
        </div>
      )}
    </div>
  );
}

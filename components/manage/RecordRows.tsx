import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Live } from '@/components/ui/Live';
import { Status } from '@/components/ui/Notice';
import { TextField } from '@/components/ui/TextField';
import { faultInRecord, fullRecordName, KNOWN_RECORDS } from '@/lib/manage/recordChanges';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import type { ClaimRecord } from '@/lib/registry/views';

type Props = {
  rows: ClaimRecord[];
  onChange: (rows: ClaimRecord[]) => void;
  /** An ended claim's records can be cleared, but not set. */
  clearOnly: boolean;
};

export function RecordRows({ rows, onChange, clearOnly }: Props): ReactNode {
  const names = useId();
  const [refusedAt, setRefusedAt] = useState<number>();
  return (
    <div className="stack">
      <datalist id={names}>
        {Object.entries(KNOWN_RECORDS).map(([name, use]) => (
          <option key={name} value={name} label={use} />
        ))}
      </datalist>
      {rows.map((row, position) => {
        function edit(part: Partial<ClaimRecord>): void {
          const secret = Object.values(part).some((text) => holdsPrivateKey(text));
          setRefusedAt(secret ? position : undefined);
          if (!secret) onChange(rows.with(position, { ...row, ...part }));
        }
        const fault =
          refusedAt === position
            ? 'That was a private key, so it was not taken.'
            : faultInRecord(row, rows);
        return (
          <div
            key={position}
            role="group"
            aria-label={`Record ${position + 1}`}
            className="card stack"
          >
            <TextField
              label="Name"
              list={names}
              placeholder="thurin.security"
              value={row.name}
              readOnly={clearOnly}
              hint={KNOWN_RECORDS[fullRecordName(row.name)]}
              onChange={(name) => edit({ name })}
            />
            <TextField
              label="Text"
              value={row.value}
              readOnly={clearOnly}
              onChange={(value) => edit({ value })}
            />
            <Live>{fault && <Status tone="error">{fault}</Status>}</Live>
            <div className="row">
              <Button variant="small" onClick={() => onChange(rows.toSpliced(position, 1))}>
                Clear this record
              </Button>
            </div>
          </div>
        );
      })}
      {!clearOnly && (
        <div className="row">
          <Button variant="small" onClick={() => onChange([...rows, { name: '', value: '' }])}>
            Add a record
          </Button>
        </div>
      )}
    </div>
  );
}

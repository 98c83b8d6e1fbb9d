import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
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

type Field = keyof ClaimRecord;

/** A fault is the text's if the row has a name, and would be sound with no text. */
function faultsOf(row: ClaimRecord, rows: ClaimRecord[]): Partial<Record<Field, string>> {
  const inText = row.name.trim() && !faultInRecord({ ...row, value: '' }, rows);
  return { [inText ? 'value' : 'name']: faultInRecord(row, rows) };
}

export function RecordRows({ rows, onChange, clearOnly }: Props): ReactNode {
  const names = useId();
  const [refused, setRefused] = useState<{ position: number; field: Field }>();
  const [added, setAdded] = useState<number>();

  function add(): void {
    setAdded(rows.length);
    onChange([...rows, { name: '', value: '' }]);
  }

  return (
    <div className="stack">
      <datalist id={names}>
        {Object.entries(KNOWN_RECORDS).map(([name, use]) => (
          <option key={name} value={name} label={use} />
        ))}
      </datalist>
      {rows.map((row, position) => {
        function edit(field: Field, text: string): void {
          const secret = holdsPrivateKey(text);
          setRefused(secret ? { position, field } : undefined);
          if (!secret) onChange(rows.with(position, { ...row, [field]: text }));
        }
        const faultIn = (field: Field): string | undefined =>
          refused?.position === position && refused.field === field
            ? 'That was a private key, so it was not taken.'
            : faultsOf(row, rows)[field];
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
              autoFocus={position === added}
              hint={KNOWN_RECORDS[fullRecordName(row.name)] ?? 'Pick a suggestion, or make one up'}
              fault={faultIn('name')}
              onChange={(text) => edit('name', text)}
            />
            <TextField
              label="Text"
              value={row.value}
              readOnly={clearOnly}
              fault={faultIn('value')}
              onChange={(text) => edit('value', text)}
            />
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
          <Button variant="small" onClick={add}>
            Add a record
          </Button>
        </div>
      )}
    </div>
  );
}

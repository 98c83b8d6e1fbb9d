import { type ReactNode, useState } from 'react';
import { ReleaseLine } from '@/components/claim/RecordList';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live, Status } from '@/components/ui/Notice';
import { PasteField } from '@/components/ui/PasteField';
import { TextField } from '@/components/ui/TextField';
import { Untrusted } from '@/components/ui/Untrusted';
import { signCanary } from '@/lib/commands/gpgCommands';
import {
  fieldsOf,
  type RecordFields,
  type RecordRow,
  releasesIn,
  releasesValue,
  type WrittenRecord,
} from '@/lib/manage/writeRecord';
import type { RecordKind } from '@/lib/records/readRecord';
import { formatDate } from '@/lib/text/format';

type Props = {
  kind?: RecordKind;
  row: RecordRow;
  written: WrittenRecord;
  /** Of the claim's key. */
  fingerprint: string;
  onChange: (row: RecordRow) => void;
};

const ONE_LINE = {
  security: { label: 'Text', hint: 'An email address or a web address' },
  successor: { label: 'Fingerprint', hint: 'The whole fingerprint of the new key' },
  railgun: { label: 'Railgun address', hint: 'It starts with 0zk1' },
};

/** The fields for one record's value. */
export function RecordForm({ kind, row, written, fingerprint, onChange }: Props): ReactNode {
  const [today] = useState(() => formatDate(new Date()));
  const { faults, dropped = [] } = written;
  const setValue = (value: string): void => onChange({ ...row, value });
  const fault = faults.value && <Status tone="error">{faults.value}</Status>;
  const field = (name: keyof RecordFields, label: string, hint?: string): ReactNode => (
    <TextField
      {...{ label, hint }}
      value={fieldsOf(row)[name] ?? ''}
      fault={faults[name]}
      onChange={(text) => onChange({ ...row, fields: { ...row.fields, [name]: text } })}
    />
  );

  switch (kind) {
    case 'security':
    case 'successor':
    case 'railgun':
      return (
        <TextField {...ONE_LINE[kind]} value={row.value} fault={faults.value} onChange={setValue} />
      );
    case 'affiliation':
      return (
        <>
          {field(
            'with',
            'With',
            'Their Ethereum address or ENS name. Readers are told that this is your word alone.',
          )}
          {field('role', 'Role', 'Optional, such as “maintainer”')}
          <Live>{fault}</Live>
        </>
      );
    case 'releases':
      return (
        <>
          {row.value && releasesIn(row).length === 0 && (
            <Status tone="warn">
              This is no list of releases, and a new release replaces it:{' '}
              <Untrusted text={row.value} />
            </Status>
          )}
          {releasesIn(row).map((release, at, all) => (
            <div key={at} className="stack tight">
              <ReleaseLine release={release} />
              <div className="row">
                <Button
                  variant="small"
                  onClick={() => setValue(releasesValue(all.toSpliced(at, 1)))}
                >
                  Remove <Untrusted text={release.name} />
                </Button>
              </div>
            </div>
          ))}
          {field('release', 'New release', 'Such as “tool 1.2.0”')}
          {field('sha256', 'SHA-256 of its checksum list', 'What “sha256sum SHA256SUMS” prints')}
          {field('date', 'Date', `Written as ${today}`)}
          {field('url', 'Web address', 'Optional: where to download it')}
          <Live>
            {fault}
            {dropped.length > 0 && (
              <Status tone="warn">
                To make room, this drops{' '}
                <Untrusted text={dropped.map(({ name }) => name).join(', ')} />.
              </Status>
            )}
          </Live>
        </>
      );
    default:
      return (
        <>
          <PasteField
            label="Text"
            rows={kind ? 7 : 3}
            value={row.value}
            invalid={!!fault}
            placeholder={kind === 'canary' ? `As of ${today} I alone hold this key.` : undefined}
            onChange={setValue}
          >
            {fault}
          </PasteField>
          {kind === 'canary' && (
            <Disclosure summary="Sign it with your key">
              <p>
                A signed canary shows that you hold the key as well as the wallet. Change the words
                as you like, run this, and paste all that it prints.
              </p>
              <CommandBlock command={signCanary(today, fingerprint)} />
            </Disclosure>
          )}
        </>
      );
  }
}

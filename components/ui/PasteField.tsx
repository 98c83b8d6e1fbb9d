'use client';

import { useId, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import { MAX_PASTE_BYTES } from '@/lib/paste/input';
import type { Advice } from '@/lib/text/advice';
import { AdviceNotice } from './AdviceNotice';
import { Button } from './Button';
import styles from './Field.module.css';
import { Live } from './Notice';

type Props = {
  label: string;
  value: string;
  /** `bytes` are those of a chosen file, which its text does not always keep. */
  onChange: (text: string, bytes?: Uint8Array) => void;
  placeholder?: string;
  rows?: number;
  invalid?: boolean;
  /** What was made of the text. It is announced as it changes. */
  children?: ReactNode;
};

const PRIVATE_KEY: Advice = {
  cause: 'That was a private key, so the field was cleared.',
  cure: 'It was not saved or sent anywhere. Signet never needs it, and nobody else should see it. Copy something else now, so that it leaves your clipboard.',
};

const TOO_LARGE: Advice = {
  cause: `That is over the limit of ${MAX_PASTE_BYTES / 2 ** 20} MiB, so it was not read.`,
  cure: 'Give only what this field asks for. For a key, export that one key, with "--export-options export-minimal".',
};

const UNREADABLE: Advice = {
  cause: 'That file could not be opened.',
  cure: 'Choose it again, or paste its text.',
};

/** A field for what gpg prints: typed, pasted, dropped or chosen. A private key never gets past it. */
export function PasteField({
  label,
  value,
  onChange,
  placeholder,
  rows = 6,
  invalid,
  children,
}: Props): ReactNode {
  const id = useId();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Advice>();

  function take(input: string | Uint8Array): void {
    if (typeof input === 'string' && new Blob([input]).size > MAX_PASTE_BYTES)
      return setRefusal(TOO_LARGE);
    const secret = holdsPrivateKey(input);
    setRefusal(secret ? PRIVATE_KEY : undefined);
    if (secret) onChange('');
    else if (typeof input === 'string') onChange(input);
    else onChange(fieldTextOf(input), input);
  }

  function takeFile(file: File | undefined): void {
    if (!file) return;
    if (file.size > MAX_PASTE_BYTES) return setRefusal(TOO_LARGE);
    file.arrayBuffer().then(
      (buffer) => take(new Uint8Array(buffer)),
      () => setRefusal(UNREADABLE),
    );
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') takeFile(event.dataTransfer.files[0]);
  }

  return (
    <div className={styles.field} onDragOver={onDrag} onDrop={onDrag}>
      <div className="row spread">
        <label htmlFor={id} className={styles.label}>
          {label}
        </label>
        <span className="small">
          <Button variant="link" onClick={() => picker.current?.click()}>
            Choose a file<span className="visually-hidden"> for this field</span>
          </Button>
        </span>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          takeFile(target.files?.[0]);
          target.value = '';
        }}
      />
      {/* Spell checkers can send a field's text to a server, and autocomplete would keep it. */}
      <textarea
        id={id}
        className={styles.input}
        value={value}
        rows={rows}
        placeholder={placeholder}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        data-gramm="false"
        aria-invalid={invalid || refusal !== undefined}
        aria-describedby={`${id}-result`}
        onChange={(event) => take(event.target.value)}
      />
      <Live id={`${id}-result`}>
        {refusal && <AdviceNotice advice={refusal} />}
        {children}
      </Live>
    </div>
  );
}

'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Button } from './Button';
import { Icon } from './Icon';

const LABELS = { idle: 'Copy', copied: 'Copied', failed: 'Select and copy by hand' };

/** `what` tells screen readers which of several copy buttons this is. */
export function CopyButton({ text, what }: { text: string; what: string }): ReactNode {
  const [state, setState] = useState<keyof typeof LABELS>('idle');

  useEffect(() => {
    if (state !== 'copied') return;
    const timer = setTimeout(() => setState('idle'), 2000);
    return () => clearTimeout(timer);
  }, [state]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setState('copied');
    } catch {
      setState(copyByCommand(text) ? 'copied' : 'failed');
    }
  }

  return (
    <Button variant="small" onClick={() => void copy()}>
      <Icon name={state === 'copied' ? 'tick' : 'copy'} />
      <span aria-live="polite">{LABELS[state]}</span>
      <span className="visually-hidden"> {what}</span>
    </Button>
  );
}

/** The older way needs no permission, which a Safe's owner may withhold and plain HTTP never has. */
function copyByCommand(text: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    copied = event.clipboardData !== null;
  };
  document.addEventListener('copy', fill);
  const allowed = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return allowed && copied;
}

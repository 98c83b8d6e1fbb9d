'use client';

import type { ReactNode } from 'react';
import { Button } from './Button';
import { Icon } from './Icon';

type Props = { fileName: string; content: string | Uint8Array; children?: ReactNode };

export function download(fileName: string, content: string | Uint8Array): void {
  const part = typeof content === 'string' ? content : new Uint8Array(content);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function DownloadButton({ fileName, content, children = 'Download' }: Props): ReactNode {
  return (
    <Button variant="small" onClick={() => download(fileName, content)}>
      <Icon name="download" />
      {children}
    </Button>
  );
}

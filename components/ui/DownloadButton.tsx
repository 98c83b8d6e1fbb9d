'use client';

import type { ReactNode } from 'react';
import { Button } from './Button';
import { Icon } from './Icon';

type Props = { fileName: string; content: string | Uint8Array; children?: ReactNode };

export function DownloadButton({ fileName, content, children = 'Download' }: Props): ReactNode {
  function download(): void {
    const part = typeof content === 'string' ? content : new Uint8Array(content);
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }));
    link.download = fileName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  return (
    <Button variant="small" onClick={download}>
      <Icon name="download" />
      {children}
    </Button>
  );
}

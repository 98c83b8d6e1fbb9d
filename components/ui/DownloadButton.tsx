'use client';

import type { ReactNode } from 'react';
import { Button } from './Button';
import { Icon } from './Icon';

type Content = string | Uint8Array | Blob;
type Props = { fileName: string; content: Content; children?: ReactNode };

export function download(fileName: string, content: Content): void {
  const part = content instanceof Uint8Array ? new Uint8Array(content) : content;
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

import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';

export function AskKeyserverAgain({ keyserver }: { keyserver: UseQueryResult }): ReactNode {
  return (
    <div className="row">
      <Button variant="small" busy={keyserver.isFetching} onClick={() => void keyserver.refetch()}>
        Ask the keyserver again
      </Button>
    </div>
  );
}

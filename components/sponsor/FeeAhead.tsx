import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Price } from '@/components/write/Price';
import { useQuote } from '@/components/write/useQuote';
import { writeOf, type Permission } from '@/lib/sponsor/permission';

/** The fee before any wallet is connected. It is the same whoever pays, so the owner stands in. */
export function FeeAhead({ permission }: { permission: Permission }): ReactNode {
  const { owner: address, chainId } = permission;
  const quoted = useQuote({ write: writeOf(permission), payer: { address, chainId } }).data;
  if (quoted && 'advice' in quoted) return <AdviceNotice advice={quoted.advice} />;
  return <Price quote={quoted?.quote} />;
}

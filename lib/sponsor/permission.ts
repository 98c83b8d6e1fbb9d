import type { TypedData, TypedDataDefinition } from 'viem';
import { REGISTRY_ADDRESS, REGISTRY_VERSION } from '@/contracts-abi/addresses';
import { NETWORKS } from '@/lib/settings/networks';
import type { Authorization, Handoff } from './handoff';

/** How long Signet's own permissions last. Those of other tools may last for any time. */
export const PERMISSION_DAYS = 7;

type Field = [type: string, name: string, value: unknown];

/** The EIP-712 message that the registry wants the owner to have signed. */
export function typedDataOf(
  handoff: Handoff,
  { nonce, deadline }: Omit<Authorization, 'signature'>,
): TypedDataDefinition {
  const [primaryType, ...own] = fieldsOf(handoff);
  const fields: Field[] = [
    ['address', 'owner', handoff.owner],
    ...own,
    ['uint256', 'nonce', BigInt(nonce)],
    ['uint256', 'deadline', BigInt(deadline)],
  ];
  const types: TypedData = {};
  types[primaryType] = fields.map(([type, name]) => ({ name, type }));
  return {
    domain: {
      name: 'Thurin PGPRegistry',
      version: String(REGISTRY_VERSION),
      chainId: NETWORKS[handoff.network].chainId,
      verifyingContract: REGISTRY_ADDRESS,
    },
    types,
    primaryType,
    message: Object.fromEntries(fields.map(([, name, value]) => [name, value])),
  };
}

function fieldsOf(handoff: Handoff): [type: string, ...Field[]] {
  if (handoff.op === 'attest') return ['Attest', ...claimFields(handoff)];
  const index: Field = ['uint256', 'index', BigInt(handoff.index)];
  switch (handoff.op) {
    case 'reattest':
      return [
        'Reattest',
        ['uint256', 'revokeIndex', BigInt(handoff.index)],
        ...claimFields(handoff),
        ['bool', 'keepRecords', handoff.keepRecords],
      ];
    case 'update-key':
      return ['UpdateKey', index, ['bytes', 'key', handoff.key]];
    case 'revoke':
      return ['Revoke', index, ['string', 'reason', handoff.reason]];
    case 'set-record':
      return [
        'SetRecord',
        index,
        ['string', 'kind', handoff.kind],
        ['string', 'value', handoff.value],
      ];
    case 'mark-compromised':
      return ['MarkCompromised', index];
  }
}

function claimFields(claim: { fingerprint: string; signature: string; key: string }): Field[] {
  return [
    ['bytes', 'fingerprint', `0x${claim.fingerprint}`],
    ['bytes', 'signature', claim.signature],
    ['bytes', 'key', claim.key],
  ];
}

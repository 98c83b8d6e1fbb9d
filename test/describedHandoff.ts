// Hand-offs and permissions as their descriptions give them, made with none of Signet's code.
import type { Hex, TypedDataDefinition } from 'viem';

export type Described = {
  v: number;
  op: string;
  network: string;
  owner: string;
  fingerprint: string;
  includeEmail: boolean;
  key?: string;
  signature?: string;
  index?: number;
  keepRecords?: boolean;
  reason?: string;
  kind?: string;
  value?: string;
  authorization?: { nonce: number; deadline: number; signature: string };
};

export const TYPE_STRINGS: Record<string, string> = {
  attest:
    'Attest(address owner,bytes fingerprint,bytes signature,bytes key,uint256 nonce,uint256 deadline)',
  reattest:
    'Reattest(address owner,uint256 revokeIndex,bytes fingerprint,bytes signature,bytes key,bool keepRecords,uint256 nonce,uint256 deadline)',
  'update-key': 'UpdateKey(address owner,uint256 index,bytes key,uint256 nonce,uint256 deadline)',
  revoke: 'Revoke(address owner,uint256 index,string reason,uint256 nonce,uint256 deadline)',
  'set-record':
    'SetRecord(address owner,uint256 index,string kind,string value,uint256 nonce,uint256 deadline)',
  'mark-compromised': 'MarkCompromised(address owner,uint256 index,uint256 nonce,uint256 deadline)',
};

export const hexOf = (bytes: Uint8Array): Hex => `0x${Buffer.from(bytes).toString('hex')}`;

const bytesOf = (part: string) =>
  part.startsWith('0x') ? Buffer.from(part.slice(2), 'hex') : Buffer.from(part);

export function described(owner: string, fingerprint: string, rest: Partial<Described>): Described {
  const always = { v: 2, op: 'attest', network: 'local', includeEmail: 'key' in rest };
  return { ...always, owner: owner.toLowerCase(), fingerprint, ...rest };
}

export function linkOf({ key, signature, ...json }: Described, site = ''): string {
  const parts = [JSON.stringify(json), key, signature].flatMap((part) => part ?? []);
  return `${site}/attest#handoff=${parts.map((part) => bytesOf(part).toString('base64url')).join('.')}`;
}

/** A link's fields, with its key and signature in hex. */
export function fieldsOfLink(link: string): Described {
  const [json, key, signature] = link
    .split('/attest#handoff=')[1]!
    .split('.')
    .map((part) => Buffer.from(part, 'base64url'));
  const fields = JSON.parse(json!.toString());
  if ('key' in fields || 'signature' in fields) throw new Error('The JSON holds the bytes too.');
  return {
    ...fields,
    ...(key && { key: hexOf(key) }),
    ...(signature && { signature: hexOf(signature) }),
  };
}

export async function authorize(
  handoff: Described,
  terms: { nonce: number; deadline: number },
  sign: (typedData: TypedDataDefinition) => Promise<Hex>,
): Promise<Described> {
  const [, primaryType, list] = /(\w+)\((.*)\)/.exec(TYPE_STRINGS[handoff.op]!)!;
  const fields = list!
    .split(',')
    .map((each) => ({ type: each.split(' ')[0]!, name: each.split(' ')[1]! }));
  const values: Record<string, unknown> = {
    keepRecords: true,
    reason: '',
    ...handoff,
    ...terms,
    revokeIndex: handoff.index,
    fingerprint: `0x${handoff.fingerprint}`,
    signature: hexOf(bytesOf(handoff.signature ?? '')),
  };
  const signature = await sign({
    domain: {
      name: 'Thurin PGPRegistry',
      version: '3',
      chainId: 31_337,
      verifyingContract: '0xFa6956c11163517249f8A67F5560a4406B519451',
    },
    types: { [primaryType!]: fields },
    primaryType: primaryType!,
    message: Object.fromEntries(fields.map(({ name }) => [name, values[name]])),
  });
  return { ...handoff, authorization: { ...terms, signature } };
}

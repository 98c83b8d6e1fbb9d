// Ethereum nodes that differ from anvil as real ones do. Each wraps another.
import { numberToHex, type Hex } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { gasUnder } from './gasUnder';

export type Call = { id: number; method: string; params?: unknown[] };
export type Reply = { result: unknown } | { error: { code: number; message: string } };
export type Node = (call: Call) => Promise<Reply>;

export const nodeAt =
  (rpcUrl: string): Node =>
  async (call) => {
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(rpcUrl, { method: 'POST', headers, body: JSON.stringify(call) });
    return (await reply.json()) as Reply;
  };

export async function answerAs(node: Node, body: string): Promise<string> {
  const call = JSON.parse(body) as Call;
  return JSON.stringify({ jsonrpc: '2.0', id: call.id, ...(await node(call)) });
}

/** Gives a simulation no more gas than `cap`. The refusal is anvil's own. */
export const withGasCap =
  (node: Node, cap: number): Node =>
  (call) => {
    const [transaction, ...rest] = call.params ?? [];
    if (!['eth_call', 'eth_estimateGas'].includes(call.method)) return node(call);
    const capped = { ...(transaction as object), gas: numberToHex(cap) };
    return node({ ...call, params: [capped, ...rest] });
  };

/** Estimates first claims at the prices of Glamsterdam, which anvil lacks. */
export const underGlamsterdam =
  (node: Node): Node =>
  async (call) => {
    const { to, data } = (call.params?.[0] ?? {}) as { to?: Hex; data: Hex };
    if (call.method !== 'eth_estimateGas' || to !== REGISTRY_ADDRESS) return node(call);
    return { result: numberToHex(await gasUnder('amsterdam', data)) };
  };

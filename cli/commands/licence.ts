import { parseArgs } from 'node:util';
import {
  type Address,
  BaseError,
  encodeDeployData,
  encodeFunctionData,
  getAddress,
  getContractAddress,
  isAddress,
  type LocalAccount,
  zeroAddress,
} from 'viem';
import {
  prepareTransactionRequest,
  sendTransaction,
  waitForTransactionReceipt,
} from 'viem/actions';
import * as z from 'zod/mini';
import { licenceTokenAbi as abi } from '@/contracts-abi/licenceTokenAbi';
import { originSchema } from '@/lib/licence/server/loadAttester';
import { FileFault, readVoucherKey } from '@/lib/licence/server/readFiles';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readVariables } from '@/lib/settings/parseSettings';
import type { Settings } from '@/lib/settings/settings';
import { formatEth } from '@/lib/text/format';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import { printJson, printLines } from '../print';
import { SERVICE_FLAGS, settingsWithFlags } from '../settingsWithFlags';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';

export const help = `For a site's operator: deploys the licence token's contract, or changes its voucher key.

Usage: signet licence deploy --owner ADDRESS [--yes] [--rpc URL] [--json]
       signet licence signer [--json]

deploy   Deploys to SIGNET_NETWORK. The key in SIGNET_LICENCE_VOUCHER_KEY_FILE pays, and will sign
         vouchers. The contract names the host of SIGNET_LICENCE_ORIGIN as its attester.
signer   Prints the call by which the owner of SIGNET_LICENCE_CONTRACT makes the key in
         SIGNET_LICENCE_VOUCHER_KEY_FILE the one that signs vouchers. It sends nothing.

  --owner ADDRESS  Who may replace the voucher key. Keep its key off the server.
  --yes            Send the transaction. Without it, deploy only says what it would do and cost.
  --rpc URL        The Ethereum node to ask
  --json           Print one JSON value

Exit status: 0 done, 1 nothing was deployed, 2 a wrong call, 3 could not check.`;

const KEY_FILE = 'SIGNET_LICENCE_VOUCHER_KEY_FILE';
const MINED_WITHIN_MS = 10 * 60_000;

type Outcome = { status: ExitStatus; json: object; lines: string[] };

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rpc: SERVICE_FLAGS.rpc,
      owner: { type: 'string' },
      yes: { type: 'boolean' },
      json: { type: 'boolean' },
    },
  });
  const task = positionals.join(' ');
  if (task !== 'deploy' && task !== 'signer') {
    throw new CommandError(
      'Say "signet licence deploy" or "signet licence signer". --help explains both.',
    );
  }
  const settings = settingsWithFlags(values);
  const key = voucherKey();
  const { status, json, lines } =
    task === 'signer'
      ? signerCall(settings, key)
      : await deploy(settings, key, values).catch(inWords);
  if (values.json) printJson(json);
  else printLines(lines);
  return status;
}

function voucherKey(): LocalAccount {
  const path = process.env[KEY_FILE];
  if (!path)
    throw new CommandError(
      `${KEY_FILE} must name the voucher key. "openssl rand -hex 32" makes one.`,
    );
  try {
    return readVoucherKey(path);
  } catch (error) {
    throw error instanceof FileFault ? new CommandError(`${KEY_FILE} ${error.message}.`) : error;
  }
}

function signerCall(
  { network, licenceContract: to }: Settings,
  { address }: LocalAccount,
): Outcome {
  if (!to) throw new CommandError('SIGNET_LICENCE_CONTRACT must name the contract.');
  const data = encodeFunctionData({ abi, functionName: 'setSigner', args: [address] });
  const lines = [
    `To make ${address} the voucher key, send this from the contract's owner, on ${network.label}:`,
    `  To    ${to}`,
    `  Data  ${data}`,
  ];
  return { status: EXIT.yes, json: { chainId: network.chainId, to, data }, lines };
}

function ownerOf(given: string | undefined, key: LocalAccount): Address {
  if (!given || !isAddress(given) || given === zeroAddress) {
    throw new CommandError('--owner takes the Ethereum address that may replace the voucher key.');
  }
  if (getAddress(given) !== key.address) return getAddress(given);
  throw new CommandError('--owner must not be the voucher key, or whoever stole it could keep it.');
}

async function deploy(
  settings: Settings,
  account: LocalAccount,
  flags: { owner?: string; yes?: boolean },
): Promise<Outcome> {
  const { chainId, label } = settings.network;
  const owner = ownerOf(flags.owner, account);
  const set = readVariables(z.object({ SIGNET_LICENCE_ORIGIN: originSchema }), process.env);
  const attester = new URL(set.SIGNET_LICENCE_ORIGIN).host;
  const signer = account.address;
  const client = createChainClient(settings);
  const nodeChainId = await client.getChainId();
  if (nodeChainId !== chainId) {
    throw new CommandError(`The node is on chain ${nodeChainId}, but SIGNET_NETWORK is ${label}.`);
  }

  const { bytecode } = contractArtifact('LicenceToken');
  const data = encodeDeployData({ abi, bytecode, args: [owner, signer, attester] });
  // Estimated with no price, since a node refuses to estimate for an account that cannot pay it.
  const gas = await client.estimateGas({ account: signer, data, prepare: false });
  const request = await prepareTransactionRequest(client, { account, data, gas, type: 'eip1559' });
  const fee = gas * request.maxFeePerGas;
  const balance = await client.getBalance({ address: signer });
  const plan = { chainId, owner, signer, attester, maxFee: String(fee) };
  const lines = [
    `Network      ${label}`,
    `Attester     ${attester}`,
    `Owner        ${owner}`,
    `Voucher key  ${signer}`,
    `Fee          at most ${formatEth(fee)}`,
    '',
  ];
  if (balance < fee || !flags.yes) {
    const next =
      balance < fee
        ? `The voucher key pays, and holds ${formatEth(balance)}. Send it the fee first.`
        : 'Add --yes to deploy.';
    return {
      status: EXIT.no,
      json: { ...plan, contract: null },
      lines: [...lines, `Nothing was sent. ${next}`],
    };
  }

  const contract = getContractAddress({ from: signer, nonce: BigInt(request.nonce) });
  // Said first, so that it is not lost if the node fails from here on.
  printLines(
    [`Deploying to ${contract}. If this is cut short, look there before you deploy again.`],
    process.stderr,
  );
  const hash = await sendTransaction(client, request);
  const receipt = await waitForTransactionReceipt(client, {
    hash,
    pollingInterval: 1000,
    timeout: MINED_WITHIN_MS,
  });
  if (receipt.status !== 'success')
    throw new CommandError(`The transaction ${hash} failed.`, EXIT.no);
  return {
    status: EXIT.yes,
    json: { ...plan, contract, hash },
    lines: [
      ...lines,
      'It is deployed. Add this to your settings:',
      `SIGNET_LICENCE_CONTRACT=${contract}`,
    ],
  };
}

/** viem's whole message quotes the node's URL, which may hold a key, and all of the bytecode. */
function inWords(error: unknown): never {
  if (!(error instanceof BaseError)) throw error;
  const cause = error.shortMessage.split('\n')[0];
  throw new CommandError(
    `The Ethereum node failed: ${cause} Try another with --rpc.`,
    EXIT.couldNotCheck,
  );
}

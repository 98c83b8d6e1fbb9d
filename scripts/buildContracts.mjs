import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import solc from 'solc';
import { listFiles } from './listFiles.mjs';

const WANTED = ['abi', 'evm.bytecode.object', 'evm.deployedBytecode.object'];
const paths = listFiles(['contracts', 'sandbox']).filter((path) => path.endsWith('.sol'));
const input = {
  language: 'Solidity',
  sources: Object.fromEntries(paths.map((path) => [path, { content: readFileSync(path, 'utf8') }])),
  settings: {
    viaIR: true,
    optimizer: { enabled: true },
    evmVersion: 'cancun',
    outputSelection: Object.fromEntries(paths.map((path) => [path, { '*': WANTED }])),
  },
};
const fromPackage = (path) => ({ contents: readFileSync(`node_modules/${path}`, 'utf8') });
const output = solc.compile(JSON.stringify(input), { import: fromPackage });
const { errors = [], contracts } = JSON.parse(output);
for (const { formattedMessage } of errors) console.error(formattedMessage);
if (errors.some(({ severity }) => severity === 'error')) process.exit(1);

const artifacts = {};
for (const [name, { abi, evm }] of Object.values(contracts).flatMap(Object.entries)) {
  if (!evm.bytecode.object) continue;
  if (name in artifacts) throw new Error(`Two contracts are named ${name}.`);
  artifacts[name] = {
    abi,
    bytecode: `0x${evm.bytecode.object}`,
    deployedBytecode: `0x${evm.deployedBytecode.object}`,
  };
}
// Renamed into place, since a running test may be reading it.
const draft = `dist/contracts.${process.pid}.tmp`;
mkdirSync('dist', { recursive: true });
writeFileSync(draft, JSON.stringify(artifacts));
renameSync(draft, 'dist/contracts.json');

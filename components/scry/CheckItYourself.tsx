import { useEffect, useState, type ReactNode } from 'react';
import { pgp } from '@/components/key/pgp';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { DownloadButton } from '@/components/ui/DownloadButton';
import { NumberedStep, NumberedSteps } from '@/components/ui/NumberedSteps';
import { Sentence } from '@/components/ui/Sentence';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { commandOf } from '@/lib/commands/quote';
import type { CheckedClaim, ClaimDetails } from '@/lib/identity/identity';

type Props = { claim: CheckedClaim; details: ClaimDetails };

export function CheckItYourself({
  claim: { owner, index, fingerprint, stored },
  details,
}: Props): ReactNode {
  const { signature } = stored;
  const [statement, setStatement] = useState<string>();
  useEffect(() => {
    pgp.toClearsigned(signature, owner).then(setStatement, () => undefined);
  }, [signature, owner]);

  // Named for the claim, so that a browser does not rename a second download.
  const keyFile = `key-${fingerprint.slice(-16)}.asc`;
  const statementFile = `statement-${owner.slice(2, 10).toLowerCase()}-${index}.asc`;
  if (!statement || !details.merged) return null;
  return (
    <Disclosure summary="Check it yourself">
      <p>You need not trust this page. gpg, the usual PGP program, can check it too.</p>
      <NumberedSteps>
        <NumberedStep title="Download the key, and what it signed">
          <div className="row">
            <DownloadButton fileName={keyFile} content={details.merged.armored}>
              Public key
            </DownloadButton>
            <DownloadButton fileName={statementFile} content={statement}>
              Signed statement
            </DownloadButton>
          </div>
        </NumberedStep>
        <NumberedStep title="Run these in a terminal, in the same folder">
          <CommandBlock label="Import the key" command={commandOf('gpg', '--import', keyFile)} />
          <CommandBlock
            label="Verify the statement"
            command={commandOf('gpg', '--verify', statementFile)}
          />
          <p>
            For a good claim, gpg says “Good signature” and shows the fingerprint above, with no
            word of expiry or revocation. Its warning that the key is “not certified” is normal.
          </p>
        </NumberedStep>
        <NumberedStep title="Read what was signed">
          <p>Open the statement in a text editor. It must name the Ethereum address above.</p>
        </NumberedStep>
        <NumberedStep title="See that the address published it">
          <p>
            In a block explorer such as Etherscan, open the registry,{' '}
            <Sentence text={REGISTRY_ADDRESS} />. Call <code>claimsOf</code> with the address above,
            and read entry {index}, counting from 0.
          </p>
        </NumberedStep>
      </NumberedSteps>
    </Disclosure>
  );
}

import type { EarlyChoice } from './answerEarlyClicks';

/**
 * Hands on what the person chose in the early list, or chooses there later. Once `walletCode` has
 * arrived, that list opens no more. Gives the function that stops this and closes the list.
 */
export function takeEarlyChoices(
  walletCode: Promise<unknown>,
  follow: (choice: EarlyChoice) => void,
): () => void {
  const early = window.signetEarly;
  // A failure to download shows when the person clicks.
  void walletCode.catch(() => undefined).then(() => early && (early.over = true));
  if (!early) return () => undefined;

  early.onChoice = () => {
    const { choice } = early;
    early.choice = undefined;
    if (choice) follow(choice);
  };
  early.onChoice();
  return () => {
    early.onChoice = undefined;
    early.close();
  };
}

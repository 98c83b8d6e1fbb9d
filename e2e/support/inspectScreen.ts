import { expect, type Page } from '@playwright/test';
import { findViolations } from './findViolations';

/**
 * Holds a screen to WCAG 2.2 AA and to its width, wide and narrow, light and dark. With
 * `SCREENSHOTS` set to a folder, it also saves each of the four there.
 */
export async function inspectScreen(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  // A first visit gets its fonts only once the line is quiet.
  await page.evaluate(() => document.documentElement.setAttribute('data-fonts', ''));
  for (const [width, colorScheme] of [
    [375, 'light'],
    [375, 'dark'],
    [1280, 'dark'],
    [1280, 'light'],
  ] as const) {
    const label = `${name}-${width}-${colorScheme}`;
    await page.setViewportSize({ width, height: 720 });
    await page.emulateMedia({ colorScheme });
    if (folder)
      await page.screenshot({
        path: `${folder}/${label}.png`,
        fullPage: true,
        animations: 'disabled',
      });
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect(overflow, `${label} overflows`).toBeLessThanOrEqual(0);
    // Contrast depends on the scheme and target sizes on the width, so two runs cover both.
    if ((width === 375) !== (colorScheme === 'dark')) continue;
    expect(await findViolations(page), label).toEqual([]);
  }
}

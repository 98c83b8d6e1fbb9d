import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';
import type { WalletHost } from './HeadlessWallet';

export const FIREFOX = findOptionalTool('firefox');

/** Starts the system's Firefox, which Playwright cannot drive, behind a proxy that lets nothing out. */
export async function startFirefox(): Promise<{ browser: Browser; stop: () => Promise<void> }> {
  const proxy = createServer().on('connection', (socket) => socket.destroy());
  await new Promise<void>((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  const { port } = proxy.address() as AddressInfo;
  const browser = await launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    timeout: 120_000,
    // Loopback alone goes round a proxy.
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
    },
  });
  return { browser, stop: () => browser.close().finally(() => proxy.close()) };
}

/** A tab in Firefox, whose controls are found by the words that a person reads. */
export class FirefoxPage implements WalletHost {
  /** Uncaught errors, and breaches of the content security policy. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    private readonly app: string,
  ) {
    page.on('pageerror', (error) => this.faults.push(String(error)));
  }

  exposeFunction: WalletHost['exposeFunction'] = (name, run) => this.page.exposeFunction(name, run);
  pages = () => [this.page];

  async addInitScript(script: string) {
    const { identifier } = await this.page.evaluateOnNewDocument(script);
    return { dispose: () => this.page.removeScriptToEvaluateOnNewDocument(identifier) };
  }

  async open(path: string): Promise<void> {
    await this.page.goto(this.app + path);
  }

  async click(text: string): Promise<void> {
    const enabled = 'not(@disabled) and not(@aria-disabled)';
    const control = `//*[self::button or self::label][contains(., "${text}")][${enabled}]`;
    await this.page.locator(`::-p-xpath(${control}[not(ancestor::dialog[not(@open)])])`).click();
  }

  /** Puts the text in at once, as a paste does. */
  async paste(label: string, text: string): Promise<void> {
    const field = `//*[@id = //label[normalize-space() = "${label}"]/@for]`;
    await this.page
      .locator(`::-p-xpath(${field})`)
      // A field that the server drew hears nothing until React has taken it over.
      .filter((element) => Object.keys(element).some((key) => key.startsWith('__reactProps')))
      .click();
    await this.page.evaluate((text) => document.execCommand('insertText', false, text), text);
  }

  text(): Promise<string> {
    return this.page.evaluate(() => document.body.innerText);
  }

  /** The command on the page that holds `part`, once there is one. */
  command(part: string): Promise<string> {
    return this.page
      .locator(`::-p-xpath(//pre[contains(., "${part}")])`)
      .map((pre) => (pre as HTMLElement).innerText)
      .wait();
  }
}

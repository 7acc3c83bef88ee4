import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const WINDOWS_BROWSERS = [
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function onPath(...names) {
  return names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

/** CHROME_PATH, an installed Chromium or Chrome, or else the one that comes inside an npm package. */
export async function chromiumOptions() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const installed =
    process.env.CHROME_PATH ??
    onPath('chromium', 'chromium-browser', 'google-chrome') ??
    [MAC_CHROME, ...WINDOWS_BROWSERS].find(existsSync);
  if (installed) return { executablePath: installed, args, headless: true };
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('Install Chrome, or set CHROME_PATH.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), args, headless: 'shell' };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath, args: [], headless: true };
}

export async function launch() {
  return puppeteer.launch({ ...(await chromiumOptions()), defaultViewport: { width: 1366, height: 768 } });
}

/** A page that lists its uncaught errors in `page.errors`. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  if (url) await page.goto(url);
  return page;
}

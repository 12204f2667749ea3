// The browser of the system tests.
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** @import { Browser, Page, PageScreenshotOptions } from 'playwright-core' */

export const WINDOWS = { wide: { width: 1280, height: 900 }, narrow: { width: 390, height: 844 } };

const SCREENSHOTS = 'results/screenshots';

export function launchChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install chromium, or set CHROMIUM to its executable.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/**
 * Opens a page. `faults` gathers its errors, and any request that would leave the machine, which is refused.
 * @param {Browser} browser
 * @param {string | URL} url
 */
export async function openPage(browser, url, viewport = WINDOWS.wide) {
  const page = await browser.newPage({ viewport });
  /** @type {string[]} */
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.route(/^https?:\/\/(?!(localhost|127\.0\.0\.1)[:/])/, (route) => {
    faults.push(`requests ${route.request().url()}`);
    return route.abort();
  });
  await page.goto(String(url));
  return { page, faults };
}

/** By how many pixels the page is wider than its window. @param {Page} page */
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/**
 * Leaves a picture for a person to look at.
 * @param {Page} page
 * @param {string} name
 * @param {PageScreenshotOptions} options
 */
export function screenshot(page, name, options = {}) {
  mkdirSync(SCREENSHOTS, { recursive: true });
  return page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), ...options });
}

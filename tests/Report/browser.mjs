// Drives headless Chromium through the DevTools protocol: JSON messages over a pipe, each ended by a zero byte.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const profile = mkdtempSync(join(tmpdir(), 'report-'));
const flags = ['--headless', '--remote-debugging-pipe', '--disable-background-networking', '--hide-scrollbars', `--user-data-dir=${profile}`];
const browser = spawn('chromium', process.getuid?.() === 0 ? [...flags, '--no-sandbox'] : flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
const waiting = new Map();
let events = [];
let sessionId;
let lastId = 0;
let unread = '';

browser.stdio[4].setEncoding('utf8').on('data', chunk => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const message of messages.map(text => JSON.parse(text))) {
        if (message.method) events.push(message);
        waiting.get(message.id ?? message.method)?.(message.result);
    }
});

function send(method, params = {}) {
    browser.stdio[3].write(JSON.stringify({ id: ++lastId, method, params, sessionId }) + '\0');
    return new Promise(resolve => waiting.set(lastId, resolve));
}

export async function evaluate(expression) {
    const { result, exceptionDetails } = await send('Runtime.evaluate', { expression, returnByValue: true });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
}

export function texts(selector) {
    return evaluate(`[...document.querySelectorAll(${JSON.stringify(selector)})].map(node => node.textContent)`);
}

export async function open(path, width, height = 1000) {
    if (!sessionId) {
        const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
        ({ sessionId } = await send('Target.attachToTarget', { targetId, flatten: true }));
        for (const domain of ['Page', 'Runtime', 'Network', 'Log']) await send(`${domain}.enable`);
    }
    events = [];
    await send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 1, mobile: false });
    const loaded = new Promise(resolve => waiting.set('Page.loadEventFired', resolve));
    await Promise.all([loaded, send('Page.navigate', { url: pathToFileURL(path).href })]);
}

/** Moves the mouse to an element, which is given as an expression. */
export async function pointAt(element) {
    const point = await evaluate(`{
        const node = ${element};
        node.scrollIntoView({ block: 'center', inline: 'center' });
        const box = node.getBoundingClientRect();
        ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }) }`);
    await send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point });
    return point;
}

export async function click(label) {
    const point = await pointAt(`[...document.querySelectorAll('button, label')].find(node => node.textContent.trim() === ${JSON.stringify(label)})`);
    for (const type of ['mousePressed', 'mouseReleased']) await send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount: 1 });
}

export async function typeText(text) {
    await evaluate(`document.querySelector('input[type=search]').focus()`);
    await send('Input.insertText', { text });
}

export async function screenshot(path) {
    writeFileSync(path, (await send('Page.captureScreenshot')).data, 'base64');
}

export function requests() {
    return events.filter(event => event.method === 'Network.requestWillBeSent').map(event => event.params.request.url);
}

export function errors() {
    return events.filter(event => /exceptionThrown|entryAdded|DialogOpening/.test(event.method)).map(event => JSON.stringify(event.params));
}

export async function close() {
    sessionId = undefined;
    send('Browser.close');
    await once(browser, 'exit');
    rmSync(profile, { recursive: true, maxRetries: 5 });
}

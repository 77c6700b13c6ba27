// Opens a report in headless Chromium, clicks through it and takes a screenshot:
//     node check_report.mjs REPORT.html SCREENSHOT.png [HEIGHT]
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [report, screenshot, height = '900'] = process.argv.slice(2);
const profile = mkdtempSync(join(tmpdir(), 'report-'));
const flags = ['--headless', '--remote-debugging-pipe', '--disable-background-networking', '--hide-scrollbars', `--user-data-dir=${profile}`];
const browser = spawn('chromium', process.getuid?.() === 0 ? [...flags, '--no-sandbox'] : flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
const waiting = new Map();
const events = [];
let sessionId;
let lastId = 0;
let unread = '';

// The DevTools protocol: JSON messages, each ended by a zero byte.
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

async function evaluate(expression) {
    return (await send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
}

async function timed(what, action) {
    const start = performance.now();
    await action();
    await evaluate('document.body.offsetHeight');
    console.log(`${what}: ${Math.round(performance.now() - start)} ms`);
}

async function click(label) {
    const { x, y } = await evaluate(`{
        const button = [...document.querySelectorAll('button')].find(button => button.textContent === '${label}');
        button.scrollIntoView({ block: 'center' });
        const box = button.getBoundingClientRect();
        ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }) }`);
    for (const type of ['mousePressed', 'mouseReleased']) await send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
}

async function checkSorting() {
    const shown = () => evaluate(`{
        const column = [...document.querySelectorAll('th')].findIndex(header => header.textContent === 'Score');
        [...document.querySelectorAll('tbody tr')].map(row => Number(row.cells[column].textContent)) }`);
    const scores = (await evaluate(`hits.map(hit => cellOf(hit, 'Score'))`)).sort((a, b) => b - a);
    await timed('Sort', () => click('Score'));
    assert.deepEqual(await shown(), scores.slice(0, 25));
    await click('Score');
    assert.deepEqual(await shown(), scores.reverse().slice(0, 25));
    if (scores.length > 25) {
        await timed('Next page', () => click('Next'));
        assert.deepEqual(await shown(), scores.slice(25, 50));
    }
    await evaluate(`document.querySelector('input').focus()`);
    await timed('Filter', () => send('Input.insertText', { text: 'no such id' }));
    assert.deepEqual(await shown(), []);
}

try {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
    ({ sessionId } = await send('Target.attachToTarget', { targetId, flatten: true }));
    for (const domain of ['Page', 'Runtime', 'Network', 'Log']) await send(`${domain}.enable`);
    await send('Emulation.setDeviceMetricsOverride', { width: 1120, height: Number(height), deviceScaleFactor: 1, mobile: false });
    const url = pathToFileURL(report).href;
    await timed('Open', () => Promise.all([new Promise(resolve => waiting.set('Page.loadEventFired', resolve)), send('Page.navigate', { url })]));
    writeFileSync(screenshot, (await send('Page.captureScreenshot')).data, 'base64');
    assert.ok(await evaluate(`document.querySelector('#report h2') !== null`), 'The report was not drawn.');
    if (await evaluate(`hits.length > 0 && hits.every(hit => cellOf(hit, 'Score') !== null)`)) await checkSorting();
    assert.deepEqual(events.filter(event => event.method === 'Network.requestWillBeSent').map(event => event.params.request.url), [url]);
    assert.deepEqual(events.filter(event => /exceptionThrown|entryAdded|DialogOpening/.test(event.method)).map(event => JSON.stringify(event.params)), []);
    console.log('No errors, and no request but for the page itself.');
}
finally {
    sessionId = undefined;
    send('Browser.close');
    await once(browser, 'exit');
    rmSync(profile, { recursive: true, maxRetries: 5 });
}
